export interface AppNames {
  /** For package.json. */
  readonly packageName: string;
  /** Letters, digits and spaces only, so it is plain text in XML, TypeScript and Markdown alike. */
  readonly title: string;
  /** A valid GApplication id. */
  readonly applicationId: string;
}

const capitalise = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** What an app is called, from the name of its folder. */
export function namesFor(folderName: string): AppNames {
  const words = folderName.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["app"];
  const withoutAccents = words.join(" ").normalize("NFKD").replace(/\p{M}/gu, "").slice(0, 200);
  const ascii = withoutAccents.match(/[a-z0-9]+/gi) ?? ["app"];
  return {
    packageName: ascii.join("-").toLowerCase(),
    title: words.map(capitalise).join(" "),
    // No part of an id may start with a digit.
    applicationId: `org.example.${ascii.map(capitalise).join("").replace(/^\d/, "_$&")}`,
  };
}
