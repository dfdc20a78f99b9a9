/** The result of one check. */
export interface Finding {
  /** A warning is about something that an app may do without. */
  readonly state: "ok" | "warning" | "failed";
  readonly subject: string;
  readonly detail: string;
  /** The commands that mend it. */
  readonly remedy: readonly string[];
}

export const ok = (subject: string, detail: string): Finding => ({ state: "ok", subject, detail, remedy: [] });

export function failed(subject: string, detail: string, remedy: readonly string[]): Finding {
  return { state: "failed", subject, detail, remedy };
}

export function warning(subject: string, detail: string, remedy: readonly string[]): Finding {
  return { state: "warning", subject, detail, remedy };
}
