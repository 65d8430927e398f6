import { type JsonValue, SdkpressError, words } from 'sdkpress/pack';

/** A pattern for `owner words:property words`, and the code of a realistic value. */
type Hint = [RegExp, string];

const PERSON =
  '(user|person|people|author|customer|member|employee|contact|owner|actor|student|profile)s?';
const COMPANY = '(company|organi[sz]ation|org|business|vendor|supplier|merchant|firm|employer)s?';
const FORMS = '( (input|request|response|body|create|update|summary|details?|info|data))*';

function named(names: string): RegExp {
  return new RegExp(`[: ](${names})$`);
}

function nameOf(owners: string): RegExp {
  return new RegExp(`\\b${owners}${FORMS}[: ](display )?name$`);
}

const TEXTS: Hint[] = [
  [named('user ?name|login|handle|nickname'), 'faker.internet.username()'],
  [named('(first|given) ?name'), 'faker.person.firstName()'],
  [named('(last|family|sur) ?name'), 'faker.person.lastName()'],
  [nameOf(COMPANY), 'faker.company.name()'],
  [named('company|employer'), 'faker.company.name()'],
  [nameOf(PERSON), 'faker.person.fullName()'],
  [named('full name|author'), 'faker.person.fullName()'],
  [nameOf('(product|item|offer)s?'), 'faker.commerce.productName()'],
  [nameOf('(pet|dog|cat|animal)s?'), 'faker.animal.petName()'],
  [nameOf('files?'), 'faker.system.commonFileName()'],
  [named('filename'), 'faker.system.commonFileName()'],
  [/\bbooks?[: ]title$/, 'faker.book.title()'],
  [named('e ?mail( address)?'), 'faker.internet.exampleEmail()'],
  [named('(phone|mobile|fax)( number)?'), "faker.phone.number({ style: 'international' })"],
  [named('(avatar|image|photo|picture|logo)( urls?)?'), 'faker.image.url()'],
  [named('urls?|uri|href|link|website|homepage'), 'faker.internet.url()'],
  [named('ip|ip address'), 'faker.internet.ipv4()'],
  [named('host ?name|host|domain'), 'faker.internet.domainName()'],
  [named('password'), 'faker.internet.password()'],
  [named('street|address|line ?1'), 'faker.location.streetAddress()'],
  [named('city|town'), 'faker.location.city()'],
  [/\baddress[: ]state$/, 'faker.location.state()'],
  [named('country code'), 'faker.location.countryCode()'],
  [named('country'), 'faker.location.country()'],
  [named('zip|(zip|post|postal) ?code'), 'faker.location.zipCode()'],
  [named('time ?zone'), 'faker.location.timeZone()'],
  [named('currency( code)?'), 'faker.finance.currencyCode()'],
  [named('price|amount'), 'faker.commerce.price()'],
  [named('colou?r'), 'faker.color.human()'],
  [named('(mime|content|media) type'), 'faker.system.mimeType()'],
  [named('sha|commit'), 'faker.git.commitSha()'],
  [named('version'), 'faker.system.semver()'],
  [named('slug'), 'faker.lorem.slug()'],
  [named('uuid|guid'), 'faker.string.uuid()'],
  [named('id|token|key|cursor'), 'faker.string.alphanumeric(16)'],
  [named('description|summary|bio|message|comment|notes?|body|text'), 'faker.lorem.sentence()'],
];

const NUMBERS: Hint[] = [
  [named('lat|latitude'), 'faker.location.latitude()'],
  [named('lng|lon|longitude'), 'faker.location.longitude()'],
  [named('age'), 'faker.number.int({ min: 18, max: 80 })'],
  [named('year'), 'faker.number.int({ min: 1990, max: 2025 })'],
  [named('port'), 'faker.internet.port()'],
  [named('rating|stars'), 'faker.number.int({ min: 1, max: 5 })'],
  [named('count|quantity|percent(age)?'), 'faker.number.int({ min: 1, max: 100 })'],
  [named('price'), 'Number(faker.commerce.price())'],
];

/** Formats that say little about a value, so that its name still has a say. */
const LOOSE_FORMATS = /^(|string|text|float|double|u?int(32|64))$/;

/** Finds realistic values from a property's name and its owner's. */
export class Samples {
  readonly #own: Hint[];

  constructor(names: JsonValue | undefined) {
    this.#own = Object.entries(Object(names)).map(([pattern, method]) => {
      if (typeof method !== 'string' || !/^[a-z]\w*\.[a-z]\w*$/.test(method))
        throw invalid(`gives ${JSON.stringify(method)}, which is not a method of Faker`);
      try {
        return [new RegExp(pattern, 'i'), `faker.${method}()`];
      } catch {
        throw invalid(`has the key "${pattern}", which is not a regular expression`);
      }
    });
  }

  of(owner: string, property: string, kind: string, format = ''): string | undefined {
    const isText = kind === 'string';
    if (!LOOSE_FORMATS.test(format) || (isText && /^u?int/.test(format))) return undefined;
    const spelled = `${words(owner).join(' ')}:${words(property).join(' ')}`.toLowerCase();
    const [, code] =
      this.#own.find(([own]) => own.test(property) || own.test(`${owner}.${property}`)) ??
      (isText ? TEXTS : NUMBERS).find(([pattern]) => pattern.test(spelled)) ??
      [];
    return code && `(faker) => ${code}`;
  }
}

function invalid(problem: string): SdkpressError {
  return new SdkpressError({
    code: 'invalid-option',
    message: `The option "faker.names" ${problem}.`,
    fix: "Write an entry like this: '^sku$': commerce.isbn",
  });
}
