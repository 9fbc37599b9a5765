import { escapeMarkup } from '../plot/svg.ts';

/** Text that is already markup. Anything else that is put into a page is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Piece = Markup | string | number | false | readonly Piece[];

function render(piece: Piece): string {
  if (piece instanceof Markup) return piece.text;
  if (typeof piece === 'object') return piece.map(render).join('');
  return piece === false ? '' : escapeMarkup(String(piece));
}

/** A template whose values are escaped, unless they came from another such template. `false` leaves nothing. */
export function markup(parts: TemplateStringsArray, ...pieces: Piece[]): Markup {
  return new Markup(parts.reduce((page, part, index) => page + render(pieces[index - 1]) + part));
}
