site_name: Optimisation
# Instant navigation needs the site's real address.
site_url: https://example.org/
extra_javascript:
  - cgviz.js
theme:
  name: material
  font: false
  features:
    - navigation.instant
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Switch to dark mode }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Switch to light mode }
