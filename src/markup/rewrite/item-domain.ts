const EMBEDDED_ROOT =
  /(name=["']bytes["']\s*>\s*(?:<!\[CDATA\[)?\s*(?:(?:<|&lt;)\?xml[^?]*\?(?:>|&gt;)\s*)?(?:<|&lt;)interface)(?!\s+domain)/g;

/** A list item template has a builder of its own, which would not know the domain of the file around it. */
export function withItemDomain(xml: string, domain: string | undefined): string {
  if (domain === undefined || !/^[\w.+@-]+$/.test(domain)) return xml;
  return xml.replace(EMBEDDED_ROOT, `$1 domain='${domain}'`);
}
