// Prints what Intl.NumberFormat writes, as vectors for package locale.
//
//   node intl.js seed count   that many seeded questions, which go through the locales in turn
//   node intl.js all          every currency in every locale and style
'use strict';
const fs = require('fs');

let state = Number(process.argv[2]) || 1;
const below = n => (state = state * 48271 % 2147483647) % n;
const pick = list => list[below(list.length)];

const minorUnits = new Map();
for (const line of fs.readFileSync(`${__dirname}/money/currencies.txt`, 'utf8').trim().split('\n')) {
  const [digits, codes] = line.split(': ');
  codes.split(' ').forEach(code => minorUnits.set(code, Number(digits)));
}
const currencies = [...minorUnits.keys()];
const common = 'USD EUR GBP JPY CNY CHF INR CAD AUD SEK HUF KWD XOF TRY CVE PTE ITL ESP LUF EEK'.split(' ');
const paidWhole = 'AMD CRC GYD MNT MUR RSD TZS UZS VEF'.split(' '); // though they are written with places

// Node cannot list its locales, so ask for each tag that could be one.
const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const extend = words => words.flatMap(word => letters.map(letter => word + letter));
const resolved = tag => new Intl.NumberFormat(tag).resolvedOptions().locale;
const regions = [...extend(letters).map(code => code.toUpperCase()), '001', '150', '419'];
const scripts = 'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mong Mtei Olck Orya Telu Tfng Vaii'.split(' ');
const languages = [...extend(letters), ...extend(extend(letters))].filter(tag => Intl.NumberFormat.supportedLocalesOf(tag).length);
const narrow = (tags, parts) => tags.flatMap(tag => parts.map(part => `${tag}-${part}`)).filter(tag => resolved(tag) === tag);
const current = languages.filter(tag => resolved(tag) === tag);
const broad = [...current, ...narrow(current, scripts)];
const locales = [...broad, ...narrow(broad, regions)];

function someTag(i) {
  const tag = locales[i % locales.length];
  switch (i < locales.length ? -1 : below(12)) {
    case 0: return `${pick(languages)}-${pick(regions)}`;
    case 1: return `${pick(current)}-${pick(scripts)}${pick(['', `-${pick(regions)}`])}`;
    case 2: return `${tag}-u-nu-latn`;
  }
  return tag;
}

function someNumber() {
  const digits = n => Array.from({length: n}, () => pick('00123456789')).join('');
  const places = pick([0, 1, 2, 2, 2, 3, 4, below(21)]);
  const whole = BigInt('0' + digits(pick([0, 3, 4, 5, 6, 7, below(29 - places)])));
  const number = places ? `${whole}.${digits(places)}` : `${whole}`;
  return below(3) === 0 && Number(number) !== 0 ? `-${number}` : number;
}

const styles = {symbol: {}, accounting: {currencySign: 'accounting'}, code: {currencyDisplay: 'code'}};
const escape = text => text.replace(/[^ -~]/g, unit => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0'));

function ask(style, tag, currency, number) {
  const fraction = number.split('.')[1] ?? '';
  let options = {}, places = fraction.length;
  if (style !== 'number') {
    options = {style: 'currency', currency, ...styles[style]};
    const needed = fraction.replace(/0+$/, '').length;
    const format = new Intl.NumberFormat(tag, options), usual = format.resolvedOptions().maximumFractionDigits;
    places = needed <= usual ? usual : Math.max(needed, minorUnits.get(currency));
    const hasComma = format.formatToParts(1.5).some(part => part.type === 'decimal' && part.value === ',');
    const couldBeThousands = usual === 0 || paidWhole.includes(currency) || hasComma && tag.includes('-ZA');
    if (places === 3 && /^-?[1-9]\d{0,2}(\.|$)/.test(number) && couldBeThousands) places = 4;
  }
  const text = new Intl.NumberFormat(tag, {...options, minimumFractionDigits: places, maximumFractionDigits: places}).format(number);
  fs.writeSync(1, [style, tag, style === 'number' ? '' : currency, number, escape(text)].join('\t') + '\n');
}

fs.writeSync(1, `# Node.js ${process.versions.node}, ICU ${process.versions.icu}, ${locales.length} locales: style, locale, currency, number, text.\n`);
if (process.argv[2] === 'all') {
  locales.forEach(tag => currencies.forEach(code => Object.keys(styles).forEach(style => ask(style, tag, code, someNumber()))));
} else {
  for (let i = 0; i < Number(process.argv[3]); i++) {
    ask(pick(['number', ...Object.keys(styles)]), someTag(i), pick(pick([currencies, common])), someNumber());
  }
}
