/* Numbers, booleans, characters, enums and flags. */
#include <float.h>
#include <math.h>

#include "values/marshal.h"

static gboolean number_from_js(const Slot *slot, napi_value value, double *number, const char *expected) {
  if (napi_get_value_double(js, value, number) != napi_ok)
    return js_refuse(TYPE_ERROR, slot->label, value, "%s", expected);
  return !isnan(*number) || js_refuse(RANGE_ERROR, slot->label, value, "%s", expected);
}

static gboolean integer_to_c(const Slot *slot, napi_value value, Arg *arg, gint64 min, gint64 max) {
  double number;
  if (!number_from_js(slot, value, &number, "a number")) return FALSE;
  if (number <= min - 1 || number >= max + 1)
    return js_refuse(RANGE_ERROR, slot->label, value, "between %" G_GINT64_FORMAT " and %" G_GINT64_FORMAT, min, max);
  arg->i = (gint64)number;
  return TRUE;
}

static gboolean wide_integer_to_c(const Slot *slot, napi_value value, Arg *arg, gboolean is_signed) {
  bool fits;
  double number;
  if (js_typeof(value) == napi_bigint) {
    if (is_signed) napi_get_value_bigint_int64(js, value, (int64_t *)&arg->i, &fits);
    else napi_get_value_bigint_uint64(js, value, (uint64_t *)&arg->u, &fits);
  } else {
    if (!number_from_js(slot, value, &number, "a number or a bigint")) return FALSE;
    fits = is_signed ? number >= -0x1p63 && number < 0x1p63 : number > -1 && number < 0x1p64;
    if (fits && is_signed) arg->i = (gint64)number;
    else if (fits) arg->u = (guint64)number;
  }
  return fits || js_refuse(RANGE_ERROR, slot->label, value, "between %s",
                           is_signed ? "-9223372036854775808 and 9223372036854775807" : "0 and 18446744073709551615");
}

static gboolean member_to_c(const Slot *slot, napi_value value, Arg *arg) {
  const Type *type = slot->type;
  const char *expected = type->kind == KIND_ENUM ? "a member of" : "a combination of";
  double number;
  if (napi_get_value_double(js, value, &number) != napi_ok)
    return js_refuse(TYPE_ERROR, slot->label, value, "%s %s", expected, type->name);
  /* JavaScript's `|` makes the top bit a sign. */
  gboolean valid = number >= G_MININT32 && number <= G_MAXUINT32 && number == (gint64)number;
  guint32 bits = valid ? (guint32)(gint64)number : 0;
  arg->i = type->kind == KIND_ENUM ? (gint64)(gint32)bits : (gint64)bits;
  if (valid && type->member_count && type->kind == KIND_FLAGS) {
    valid = !(bits & ~type->mask);
  } else if (valid && type->member_count) {
    guint i = 0;
    while (i < type->member_count && type->members[i] != arg->i) i++;
    valid = i < type->member_count;
  }
  return valid || js_refuse(RANGE_ERROR, slot->label, value, "%s %s", expected, type->name);
}

static gboolean unichar_to_c(const Slot *slot, napi_value value, Arg *arg) {
  char text[12];
  if (js_typeof(value) == napi_number) return integer_to_c(slot, value, arg, 0, 0x10ffff);
  if (napi_get_value_string_utf8(js, value, text, sizeof text, NULL) != napi_ok || g_utf8_strlen(text, -1) > 1)
    return js_refuse(TYPE_ERROR, slot->label, value, "one character");
  arg->i = g_utf8_get_char(text);
  return TRUE;
}

gboolean scalar_to_c(const Slot *slot, napi_value value, Arg *arg) {
  bool truth;
  GType gtype;
  switch (slot->type->kind) {
  case KIND_BOOLEAN:
    if (napi_get_value_bool(js, value, &truth) != napi_ok)
      return js_refuse(TYPE_ERROR, slot->label, value, "a boolean");
    arg->i = truth;
    return TRUE;
  case KIND_INT8: return integer_to_c(slot, value, arg, G_MININT8, G_MAXINT8);
  case KIND_UINT8: return integer_to_c(slot, value, arg, 0, G_MAXUINT8);
  case KIND_INT16: return integer_to_c(slot, value, arg, G_MININT16, G_MAXINT16);
  case KIND_UINT16: return integer_to_c(slot, value, arg, 0, G_MAXUINT16);
  case KIND_INT32: return integer_to_c(slot, value, arg, G_MININT32, G_MAXINT32);
  case KIND_UINT32: return integer_to_c(slot, value, arg, 0, G_MAXUINT32);
  case KIND_INT64: return wide_integer_to_c(slot, value, arg, TRUE);
  case KIND_UINT64: return wide_integer_to_c(slot, value, arg, FALSE);
  case KIND_FLOAT:
    if (!number_from_js(slot, value, &arg->d, "a number")) return FALSE;
    if (isfinite(arg->d) && isinf((float)arg->d))
      return js_refuse(RANGE_ERROR, slot->label, value, "between %g and %g", -FLT_MAX, FLT_MAX);
    arg->d = (float)arg->d;
    return TRUE;
  case KIND_DOUBLE: return number_from_js(slot, value, &arg->d, "a number");
  case KIND_UNICHAR: return unichar_to_c(slot, value, arg);
  case KIND_GTYPE:
    if (!gtype_from_js(slot->label, value, &gtype)) return FALSE;
    arg->u = gtype;
    return TRUE;
  case KIND_ENUM:
  case KIND_FLAGS: return member_to_c(slot, value, arg);
  default: arg->u = 0; return TRUE;
  }
}

napi_value scalar_to_js(const Type *type, Arg arg) {
  napi_value result = NULL;
  char text[8] = {0};
  switch (type->kind) {
  case KIND_VOID: napi_get_undefined(js, &result); break;
  case KIND_BOOLEAN: napi_get_boolean(js, arg.i != 0, &result); break;
  case KIND_FLAGS:
  case KIND_UINT32: napi_create_uint32(js, (guint32)arg.u, &result); break;
  case KIND_INT64: napi_create_bigint_int64(js, arg.i, &result); break;
  case KIND_UINT64: napi_create_bigint_uint64(js, arg.u, &result); break;
  case KIND_FLOAT:
  case KIND_DOUBLE: napi_create_double(js, arg.d, &result); break;
  case KIND_GTYPE: return gtype_to_js(arg.u);
  case KIND_UNICHAR:
    if (g_unichar_validate(arg.u)) g_unichar_to_utf8(arg.u, text);
    return js_string(text);
  default: napi_create_int32(js, (gint32)arg.i, &result);
  }
  return result;
}

gboolean range_check(const Range *range, const Slot *slot, napi_value value, Arg arg) {
  Kind kind = slot->type->kind;
  double number = kind == KIND_FLOAT || kind == KIND_DOUBLE ? arg.d
                  : kind == KIND_UINT64                     ? (double)arg.u
                                                            : (double)arg.i;
  if (number >= range->min && number <= range->max) return TRUE;
  char min[G_ASCII_DTOSTR_BUF_SIZE], max[G_ASCII_DTOSTR_BUF_SIZE];
  return js_refuse(RANGE_ERROR, slot->label, value, "between %s and %s",
                   g_ascii_formatd(min, sizeof min, "%.15g", range->min),
                   g_ascii_formatd(max, sizeof max, "%.15g", range->max));
}
