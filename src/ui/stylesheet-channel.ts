/** The diagnostics channel on which `girder dev` says that a `.css` file was saved. */
export const STYLESHEET_SAVED = "girder:stylesheet-saved";
