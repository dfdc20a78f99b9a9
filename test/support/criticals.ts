let logged: string[] = [];
let expected: (RegExp | string)[] = [];

const matches = (message: string, pattern: RegExp | string): boolean =>
  typeof pattern === "string" ? message.includes(pattern) : pattern.test(message);

/** Lets the running test, and the processes that it runs, log criticals that match. It fails if none does. */
export function expectCritical(pattern: RegExp | string): void {
  expected.push(pattern);
}

export function recordCritical(message: string): void {
  logged.push(message);
}

/** Records the criticals in what a child process printed. */
export function recordCriticalsIn(stderr: string): void {
  logged.push(...(stderr.match(/^.*\bCRITICAL\b.*$/gm) ?? []));
}

/** Throws unless the criticals since the last call are the expected ones. */
export function checkCriticals(): void {
  const faults = [
    ...logged.filter((text) => !expected.some((one) => matches(text, one))).map((text) => `Unexpected: ${text}`),
    ...expected.filter((one) => !logged.some((text) => matches(text, one))).map((one) => `Never logged: ${one}`),
  ];
  logged = [];
  expected = [];
  if (faults.length > 0) throw new Error(`GTK criticals:\n${[...new Set(faults)].join("\n")}`);
}
