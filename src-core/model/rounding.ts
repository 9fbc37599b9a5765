/** As C's `round`. `Math.round` takes a negative half toward zero. */
export const roundHalfAway = (value: number): number => Math.sign(value) * Math.round(Math.abs(value)) + 0;
