/* The work of loops.mjs, in C. Properties go through g_object_get() and g_object_set(). */
#include <gtk/gtk.h>

#define TIME(name, count, statement) \
  do { \
    gint64 best = G_MAXINT64; \
    for (int round = 0; round < 7; round++) { \
      gint64 start = g_get_monotonic_time(); \
      for (int i = 0; i < count; i++) statement; \
      best = MIN(best, g_get_monotonic_time() - start); \
    } \
    printf("%c\"%s\":%de-1", rows++ ? ',' : '{', name, (int)(best * 10000 / count)); \
  } while (0)

static void on_changed(void) {}

int main(void) {
  int rows = 0, margin;
  gtk_init();
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0),
            *label = g_object_new(GTK_TYPE_LABEL, "name", "first", NULL);
  GtkFilter *filter = g_object_new(GTK_TYPE_CUSTOM_FILTER, NULL);
  GtkAdjustment *adjustment = g_object_ref_sink(gtk_adjustment_new(0, 0, 10, 0, 0, 0));
  g_signal_connect(adjustment, "value-changed", on_changed, NULL);
  gtk_box_append(GTK_BOX(box), label);
  g_signal_connect(filter, "changed", on_changed, NULL);
  TIME("Property read", 100000, g_object_get(label, "margin-top", &margin, NULL));
  TIME("Property write", 100000, g_object_set(label, "margin-top", i & 7, NULL));
  TIME("Getter: number", 1000000, gtk_widget_get_margin_top(label));
  TIME("Setter: number", 100000, gtk_widget_set_margin_top(label, i & 7));
  TIME("Getter: boolean", 1000000, gtk_widget_get_can_target(label));
  TIME("Setter: boolean", 100000, gtk_widget_set_can_target(label, !(i & 1)));
  TIME("Getter: enum", 1000000, gtk_widget_get_halign(label));
  TIME("Setter: enum", 100000, gtk_widget_set_halign(label, i & 3));
  TIME("Signal from C to a handler", 100000, gtk_filter_changed(filter, 0));
  TIME("Signal through setValue", 100000, gtk_adjustment_set_value(adjustment, i & 1));
  TIME("String result", 1000000, gtk_widget_get_name(label));
  TIME("String argument", 100000, gtk_widget_set_name(label, i & 1 ? "first" : "second"));
  TIME("Object result", 1000000, gtk_widget_get_parent(label));
  TIME("Object argument", 1000000, gtk_widget_is_ancestor(label, box));
  TIME("New label", 2000, g_object_new(GTK_TYPE_LABEL, "label", "Text", NULL));
  puts("}");
  return 0;
}
