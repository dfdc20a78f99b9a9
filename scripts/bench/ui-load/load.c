/* Prints the median and the first time, in microseconds, that GtkBuilder takes for a file: load FILE ROUNDS */
#include <gtk/gtk.h>
#include <stdlib.h>

G_MODULE_EXPORT void on_clicked(GtkButton *button) { (void)button; }

static int compare(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  char *xml = NULL;
  if (argc != 3 || !g_file_get_contents(argv[1], &xml, NULL, NULL)) return 2;
  int rounds = atoi(argv[2]);
  double *times = g_new(double, rounds);
  gtk_init();
  /* The first widgets of a process pay for the theme and the fonts. */
  g_object_unref(g_object_ref_sink(gtk_button_new_with_label("Warm")));
  for (int i = 0; i < rounds; i++) {
    gint64 start = g_get_monotonic_time();
    GtkBuilder *builder = gtk_builder_new_from_string(xml, -1);
    times[i] = (g_get_monotonic_time() - start) / 1000.0;
    g_object_unref(builder);
  }
  double first = times[0];
  qsort(times, rounds, sizeof *times, compare);
  printf("{\"first\":%d,\"median\":%d}\n", (int)(first * 1000), (int)(times[rounds / 2] * 1000));
  return 0;
}
