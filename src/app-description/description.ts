/** `girder.app.flatpak` of package.json. */
export interface FlatpakOptions {
  readonly runtime?: string;
  readonly runtimeVersion?: string;
  readonly sdk?: string;
  readonly finishArgs?: readonly string[];
}

/** What an app says about itself in its package.json, checked. */
export interface AppDescription {
  /** The folder of package.json. */
  readonly root: string;
  readonly id: string;
  readonly name: string;
  /** The absolute path of the first module. The file may be missing: only a build needs it. */
  readonly entry: string | undefined;
  readonly command: string;
  readonly version: string;
  readonly description: string | undefined;
  readonly author: { readonly name: string; readonly email: string | undefined } | undefined;
  readonly license: string | undefined;
  readonly homepage: string | undefined;
  readonly categories: readonly string[];
  readonly mimeTypes: readonly string[];
  readonly keywords: readonly string[];
  readonly flatpak: FlatpakOptions;
}

/** Where GTK looks for an application's resources: `/org/example/Notes`. */
export const resourcePathOf = (id: string): string => `/${id.replaceAll(".", "/")}`;
