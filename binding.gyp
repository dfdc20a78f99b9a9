{
  "targets": [
    {
      "target_name": "girder",
      "sources": ["<!@(node -p \"fs.readdirSync('src/native', { recursive: true }).sort().filter(f => f.endsWith('.c')).map(f => 'src/native/' + f).join(' ')\")"],
      "include_dirs": ["src/native"],
      "defines": ["NAPI_VERSION=8"],
      "cflags": ["-O2", "-Wall", "-Wextra", "-fvisibility=hidden", "-fno-plt", "<!@(pkg-config --cflags gio-2.0 gmodule-2.0 libffi)"],
      "libraries": ["<!@(pkg-config --libs gio-2.0 gmodule-2.0 libffi)", "-lm"],
      "xcode_settings": {
        "OTHER_CFLAGS": ["-O2", "-Wall", "-Wextra", "<!@(pkg-config --cflags gio-2.0 gmodule-2.0 libffi)"]
      }
    }
  ]
}
