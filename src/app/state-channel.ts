/** The diagnostics channel on which `keepState` offers a value to `girder dev`. */
export const STATE_KEPT = "girder:state-kept";

export interface KeptState {
  readonly key: string;
  readonly isList: boolean;
  /** The value, or a list's items. It throws once the wrapper is deinited. */
  read(): unknown;
  write(value: unknown): void;
}
