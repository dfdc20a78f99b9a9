export { DateField, dateField } from "./date-field.js";
export { FormField, formField } from "./form-field.js";
export { NumberField, numberField } from "./number-field.js";
export { PasswordField, SearchField, passwordField, searchField } from "./special-fields.js";
export type { PasswordFieldProps, SearchFieldProps } from "./special-fields.js";
