export { ShearstripError } from './model/errors.ts';
