import { inspect, types } from "node:util";
import type Gtk from "girder-gtk/gi/Gtk";
import { accessibleName } from "./accessible-name.js";
import { describeTree, describeWidget } from "./describe.js";
import { checkFaults } from "./faults.js";
import { roleName, roleTest, type Role } from "./roles.js";
import { stateOf, type States, statesIn } from "./states.js";
import { idsOf, subtree, textOf } from "./tree.js";
import { retry, type WaitOptions } from "./wait.js";

/** A string matches the whole text, with runs of white space counted as one space. */
export type Matcher = string | RegExp | ((text: string) => boolean);

export interface QueryOptions {
  /** Also find widgets that are not showing. */
  readonly hidden?: boolean;
}

export interface RoleOptions extends QueryOptions, States {
  /** The accessible name: what a screen reader would call the widget. */
  readonly name?: Matcher;
}

/** A class to check the result against, which also gives the result its type. */
interface Typed<Widget> {
  readonly type?: { readonly prototype: Widget };
}

type QueriesBy<By extends string, Key, Options> = Record<
  `getBy${By}`,
  <W extends Gtk.Widget = Gtk.Widget>(key: Key, options?: Options & Typed<W>) => W
> &
  Record<`queryBy${By}`, <W extends Gtk.Widget = Gtk.Widget>(key: Key, options?: Options & Typed<W>) => W | null> &
  Record<
    `getAllBy${By}` | `queryAllBy${By}`,
    <W extends Gtk.Widget = Gtk.Widget>(key: Key, options?: Options & Typed<W>) => W[]
  > &
  Record<
    `findBy${By}`,
    <W extends Gtk.Widget = Gtk.Widget>(key: Key, options?: Options & Typed<W> & WaitOptions) => Promise<W>
  > &
  Record<
    `findAllBy${By}`,
    <W extends Gtk.Widget = Gtk.Widget>(key: Key, options?: Options & Typed<W> & WaitOptions) => Promise<W[]>
  >;

/**
 * `getBy` wants exactly one widget, `queryBy` one or none, and `findBy` waits for one. Each has an `All` form.
 * `Role` is the accessible role, `Text` what a label or a field shows, and `Name` a widget's name or `.ui` id.
 */
export type Queries = QueriesBy<"Role", Role, RoleOptions> &
  QueriesBy<"Text", Matcher, QueryOptions> &
  QueriesBy<"Name", Matcher, QueryOptions>;

type AnyOptions = RoleOptions & WaitOptions & Typed<Gtk.Widget>;

interface Search {
  /** Completes "No widget with ...". */
  readonly wanted: string;
  select(widgets: Gtk.Widget[]): Gtk.Widget[];
}

const SEARCHES = {
  Role(role: Role, options: AnyOptions): Search {
    const { name } = options;
    const states = statesIn(options);
    const hasStates = (widget: Gtk.Widget): boolean => states.every(([state, on]) => stateOf(widget, state) === on);
    const inWords = states.map(([state, on]) => `, ${on ? "" : "not "}${state}`).join("");
    const hasRole = roleTest(role);
    const isName = name === undefined ? undefined : textTest(name);
    return {
      wanted: `the role "${roleName(role)}"${name === undefined ? "" : ` and the name ${show(name)}`}${inWords}`,
      select: (widgets) =>
        widgets.filter((each) => hasRole(each) && hasStates(each) && (isName?.(accessibleName(each)) ?? true)),
    };
  },
  Text(text: Matcher): Search {
    const isText = textTest(text);
    return {
      wanted: `the text ${show(text)}`,
      select(widgets) {
        const showing = widgets.filter((each) => isText(textOf(each)));
        // An entry row has its title twice, and fades from one to the other.
        return showing.some((each) => each.opacity > 0) ? showing.filter((each) => each.opacity > 0) : showing;
      },
    };
  },
  Name(name: Matcher): Search {
    const isName = textTest(name);
    return {
      wanted: `the name ${show(name)}`,
      select(widgets) {
        const named = widgets.filter((each) => idsOf(each).some(isName));
        if (named.length > 0) return named;
        // A control's label has the control's accessible name too, and is not what is meant.
        const called = widgets.filter((each) => isName(accessibleName(each) || undefined));
        const controls = called.filter((each) => !roleTest("label")(each));
        return controls.length > 0 ? controls : called;
      },
    };
  },
};

/** The queries over the trees that `roots` gives at the time of each call. */
export function createQueries(roots: () => readonly Gtk.Widget[]): Queries {
  const queries: Record<string, (key: never, options?: AnyOptions) => unknown> = {};

  function all(search: Search, { hidden, type }: AnyOptions): Gtk.Widget[] {
    const widgets = roots().flatMap((root) => [...subtree(root, hidden)]);
    return search.select(type ? widgets.filter((each) => each instanceof (type as typeof Gtk.Widget)) : widgets);
  }

  function fail(problem: string, withTree: boolean): never {
    throw new Error(withTree ? `${problem}\n\n${describeTree(roots())}\n` : problem);
  }

  function some(search: Search, options: AnyOptions, withTree = true): Gtk.Widget[] {
    const found = all(search, options);
    return found.length > 0 ? found : fail(`No widget with ${search.wanted}`, withTree);
  }

  function single(search: Search, found: Gtk.Widget[], withTree = true): Gtk.Widget | null {
    if (found.length <= 1) return found[0] ?? null;
    const lines = found.slice(0, 10).map((each) => `\n  ${describeWidget(each)}`);
    return fail(`Expected one widget with ${search.wanted}, found ${found.length}:${lines.join("")}`, withTree);
  }

  const forms: Record<string, (search: Search, options: AnyOptions) => unknown> = {
    get: (search, options) => single(search, some(search, options)),
    query: (search, options) => single(search, all(search, options)),
    getAll: (search, options) => some(search, options),
    queryAll: all,
    find: (search, options) => retry((last) => single(search, some(search, options, last), last), options),
    findAll: (search, options) => retry((last) => some(search, options, last), options),
  };

  for (const [by, searchFor] of Object.entries(SEARCHES)) {
    for (const [form, run] of Object.entries(forms)) {
      queries[`${form}By${by}`] = (key, options = {}) => {
        // A waiting query rejects instead.
        if (!form.startsWith("find")) checkFaults();
        return run(searchFor(key, options), options);
      };
    }
  }
  return queries as Queries;
}

const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
const show = (matcher: Matcher): string => (typeof matcher === "string" ? JSON.stringify(matcher) : inspect(matcher));

function textTest(matcher: Matcher): (text: string | undefined) => boolean {
  if (typeof matcher === "string") return (text) => text !== undefined && tidy(text) === tidy(matcher);
  // Unlike test(), search() keeps no state in a global expression.
  if (types.isRegExp(matcher)) return (text) => text !== undefined && tidy(text).search(matcher) >= 0;
  if (typeof matcher === "function") return (text) => text !== undefined && matcher(tidy(text));
  throw new TypeError(`A query takes a string, a regular expression or a function, got ${inspect(matcher)}`);
}
