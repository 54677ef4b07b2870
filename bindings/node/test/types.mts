// Compiled against the installed package, and never run.
import { EXACT, Fixed, Int, Rounding, type Scale, significant } from 'apnum';

const scales: Scale[] = [2, EXACT, significant(5)];
export const total: Fixed = new Fixed('19.99').mul(new Int(3), scales[0], Rounding.HALF_UP);
export const shown: string = total.toLocaleString('de-DE', { style: 'currency', currency: 'EUR' });
export const received: Fixed = new Fixed(structuredClone(total));
// @ts-expect-error A product needs a scale.
total.div(2);
// @ts-expect-error A mode is no number.
total.round(2, 1);
// @ts-expect-error A mode is no scale.
total.mul(2, Rounding.DOWN);
// @ts-expect-error There is no such option.
total.format({ gruoped: true });
