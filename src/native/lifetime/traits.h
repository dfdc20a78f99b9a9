/* The rows of gir/ownership.ts for one GType, as runtime/lifetime/ownership.ts hands them over. */
#pragma once

#include "js/js.h"

/* From an object to another, or a test of it. gir/ownership-schema.ts explains them. */
typedef struct {
  enum { STEP_PROPERTY, STEP_GETTER, STEP_TEMPLATE_OBJECT, STEP_DATA, STEP_HAS_DATA, STEP_IS_A, STEP_GIVES } kind;
  gpointer function;
  char *name;
  int value;
  gboolean is_negated;
} Step;

typedef struct {
  Step *steps;
  guint length;
} Path;

/* What the object at the end of an edge's path stands for. gir/ownership-schema.ts explains each. */
typedef enum {
  EDGE_VALUE,
  EDGE_CHILDREN,
  EDGE_ITEMS,
  EDGE_ACTIONS,
  EDGE_LIST,
  EDGE_EACH,
  EDGE_TEMPLATE,
  EDGE_PAIRS,
  EDGE_PRIVATE,
  EDGE_ROWS,
  EDGE_HEARD,
  /* The kinds from here on are claims. */
  EDGE_CANDIDATE,
  EDGE_CLAIM,
} EdgeKind;

typedef struct {
  EdgeKind kind;
  /* The type that the row is about. */
  GType owner;
  Path path, given[2], onward;
  guint references;
  /* What is held is a part of its owner, and its wrapper holds the owner's too. */
  gboolean is_part;
  /* The C functions that its kind needs. */
  gpointer functions[2];
  /* Called on the owner first. */
  void (*prepare)(gpointer);
  gboolean if_pointed_to;
  GQuark key;
} Edge;

typedef struct Traits {
  GType gtype;
  gboolean is_object;
  /* Its wrapper is collected only after a count has allowed it. */
  gboolean awaits_count;
  gboolean is_scripted_model;
  /* It is at work while the getter, if any, gives this value, and one of the signals, if any, has a handler. */
  gboolean can_work, work_value;
  gboolean (*work_getter)(gpointer);
  GArray *work_signals;
  /* Bytes: the same for each instance, and the product of a factor and the results of C functions. */
  gsize weight, size_factor;
  gpointer size_getters[2];
  gboolean size_is_wide;
  GQuark holds_itself;
  /* Read when they are first needed. Claims lead from the object to its owner. */
  GArray *edges, *claims;
} Traits;

/* With its edges and claims. */
const Traits *traits_for_counting(GType gtype);
gboolean traits_is_at_work(const Traits *traits, GObject *object);
/* The references that an object has to itself, which only disposing it ends. */
guint traits_own_references(const Traits *traits, gpointer instance);
/* Calls the function of this name that the runtime gave to setLifetimeHooks(). */
napi_value traits_ask(const char *hook, size_t argc, const napi_value *argv);
