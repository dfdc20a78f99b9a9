#!/bin/sh
# click.sh COMMAND...: starts the sample app, clicks its button with the pointer, and expects it to say so and to end.
log=$(mktemp)
trap 'cat "$log"; rm -f "$log"' EXIT
GSK_RENDERER=cairo GTK_A11Y=none timeout 120 "$@" >"$log" 2>&1 &
app=$!
while kill -0 $app 2>/dev/null; do
  window=$(xdotool search --onlyvisible --name '^Sample$' | head -1)
  # Where the button lies depends on the font and the theme: somewhere down the middle.
  for y in ${window:+200 225 250 275 300}; do
    xdotool mousemove --window "$window" 240 $y click 1 2>/dev/null
    sleep 0.2
  done
  sleep 0.3
done
wait $app && grep -q '^Clicked: Hello, World!$' "$log" && ! grep -q CRITICAL "$log"
