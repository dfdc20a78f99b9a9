/** A place in an input file. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** A fault in the generator's input. Its message starts with `file:line:` where there is a place to name. */
export class GeneratorError extends Error {
  override readonly name: string = "GeneratorError";
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(cause: string, place?: Place) {
    super(place ? `${place.file}${place.line ? `:${place.line}` : ""}: ${cause}` : cause);
    this.file = place?.file;
    this.line = place?.line;
  }
}

/** An option that makes no sense, such as a target without a version. */
export class OptionError extends GeneratorError {
  override readonly name = "OptionError";
}
