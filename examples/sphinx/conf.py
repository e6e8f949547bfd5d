project = "Optimisation"
html_static_path = ["_static"]
html_js_files = ["cgviz.js"]
