import { VERSION } from '../../model/version.ts';

export const MCTSHIFT_IDENTITY = `mctshift from Shearstrip ${VERSION}: a replacement for the FreeUSP program, not that program`;

export const MCTSHIFT_HELP = `${MCTSHIFT_IDENTITY}

Usage: mctshift -Nroot [-Oroot] [-dtms | -Pfile | -PFfile -PSfile] [options]

Removes one layer's delay from four rotated components, root.11, root.12, root.21 and root.22
(source first), in any trace format. Reflections: 22 is advanced by the two-way delay, and 12 and 21
by half of it. Whole traces are shifted, so the result is valid only below the layer's bottom.

A value follows its flag at once (-dt12.5) or as the next word.
  -N root     the input set
  -O root     outputs are root.shms.X.ij, X being -dt to one decimal (default: the input's root);
              existing outputs are replaced
  -dt ms      the delay, slow minus fast: two-way, or one-way with -VSP (default: 0)
  -P file     XSD picks: a fast segment, then a slow one
  -PF file    ProMAX picks on the fast section; needs -PS
  -PS file    the same event on the slow section. With picks, the delays go to root_Xgraph
  -sw word    header word for each trace's advance in microseconds (default with picks: TVPT20 in
              SIS, bytes 233-236 in SEG-Y and SU); a USP mnemonic or an SU key
  -rs, -re    first and last record, counted from 1
  -ns, -ne    first and last trace of each record, counted from 1
  -s 11|22    the slow component (default: 22)
  -VSP        advance 12 and 22 by the one-way delay, as the FreeUSP manual says. A layer above the
              receivers needs 21 and 22 instead: add --vsp-side source
  -V          say what is read, done and written
  -h, -?      this help

Added by Shearstrip:
  --vsp-side source|receiver    which slow traces -VSP advances (default: receiver)
  --record-key word             outside SIS, a record is a run of equal values of this (default: fldr)
  --threads count               default: chosen from the size of the job
  --cdp-column, --time-column, --time-unit, --horizon, --data, --first-sample, …
                                how to read picks; see \`shearstrip picks --help\`
  --input-format, --byte-order, --sample-type, --interval, --cdp-word, --allow-cut-off, …
                                how to read traces; see \`shearstrip info --help\`

Without -N (IKP), 11, 12, 21 and 22 are read from descriptors 0, 3, 5 and 7 and written to 1, 4, 6
and 8, and the graph goes to 9 if it is open.

Example:
  shearstrip rotate line -o turned --angle 32
  mctshift -Nturned -Ostripped -PFfast.pmx -PSslow.pmx`;
