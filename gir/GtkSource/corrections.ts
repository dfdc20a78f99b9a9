import { type Correction, madeOtherwise, requiring } from "../correction.js";

export default [
  {
    symbols: [
      "GtkSource.File.get_{encoding,location}(return)",
      "GtkSource.FileLoader.get_encoding(return)",
      "GtkSource.GutterRenderer.get_view(return)",
      "GtkSource.{GutterRendererPixbuf,MarkAttributes}.get_{gicon,icon_name,pixbuf}(return)",
      "GtkSource.SearchContext.get_match_style(return)",
      "GtkSource.Snippet.get_{description,language_id,name}(return)",
      "GtkSource.SnippetChunk.get_{context,tooltip_text}(return)",
      "GtkSource.VimIMContext.get_command_{bar_,}text(return)",
    ],
    nullable: true,
    reason: "it is NULL until it is set",
  },
  ...requiring({
    "GtkSource.File{Loader,Saver}": ["buffer", "file"],
    "GtkSource.Mark": ["category"],
    "GtkSource.{PrintCompositor,SearchContext}": ["buffer"],
    "GtkSource.StyleSchemePreview": ["scheme"],
  }),
  ...madeOtherwise({
    "GtkSource.{Completion,CompletionContext,Gutter,GutterLines,HoverContext}": "the view makes it",
    "GtkSource.{Language,StyleScheme}": "use its manager",
  }),
] satisfies Correction[];
