-- Turns a `cgviz` code block into a live figure on the web, and into a vector picture on paper.
-- For pandoc 2.17 or later, and for Quarto. cgviz's docs/export.md describes the block and the settings.

PANDOC_VERSION:must_be_at_least("2.17")

---@alias Pairs [string, string][] names and values, in order

--- The exit code of `cgviz render` for a good figure that has no picture, or no read-out.
local NOTHING_TO_SHOW = 3
--- Lines of a block that are for this filter, and no attributes of the element.
local OWN = { ["print-width"] = true, ["print-height"] = true, steps = true }
local WEB = { html = true, html4 = true, html5 = true, revealjs = true, slidy = true, dzslides = true }
local LATEX = { latex = true, beamer = true }
--- Leaves a reveal.js slide room for a title and two lines of text.
local ON_A_SLIDE = "--cg-max-height: 350px; --cg-font-size: 17px"
--- Rows of read-outs that get less of a slide than this are hard to read.
local LEAST_ROW_CM = 0.35

--- The document's `cgviz` metadata, its language, and the shape of its slides.
---@type table<string, string>
local settings = { command = os.getenv("CGVIZ") or "cgviz", folder = "cgviz-figures" }
local script_is_loaded = false
--- The block in hand: its number among the `cgviz` blocks, and the last heading above it.
---@type { number: integer, heading: string? }
local place = { number = 0 }

---@param message string
local function warn(message)
  io.stderr:write("cgviz: ", message, "\n")
end

---@param path string
---@return boolean
local function is_file(path)
  local file = io.open(path)
  return file ~= nil and file:close()
end

--- Names a block so that its author can find it.
---@param block table
---@return string
local function described(block)
  local under = place.heading and (" under “%s”"):format(place.heading) or ""
  return ("block %d%s, which begins “%s”"):format(place.number, under, block.text:match("[^\n]*"))
end

--- Stops the build. `error` would bury the cause under a Lua traceback.
---@param block table
---@param cause string
local function fail(block, cause)
  warn(("%s, in %s"):format(cause, described(block)))
  os.exit(1)
end

--- Rewrites `$…$` as `\(…\)` by pandoc's rule: no space just inside either dollar, and no digit after the
--- second. So prices stay as they are. `\$` is a dollar sign, and `$$…$$` is set in the line too.
---@param text string
---@return string
local function without_dollars(text)
  -- With escapes masked, every dollar that is left may be a delimiter.
  local masked = text:gsub("\\[\\$]", "__")
  local parts, at = pandoc.List(), 1
  while at <= #text do
    local from, to = masked:match("^%$%$()[^$]+()%$%$", at)
    local inner = masked:match("^%$([^$]+)%$", at)
    if inner and not (inner:find("^[ \t\n]") or inner:find("[ \t\n]$") or masked:find("^%d", at + #inner + 2)) then
      from, to = at + 1, at + 1 + #inner
    end
    if from then
      parts:insert("\\(" .. text:sub(from, to - 1) .. "\\)")
      at = to + (from - at)
    else
      local piece = text:match("^\\%(.-\\%)", at) or text:match("^\\[\\$]", at) or text:sub(at, at)
      parts:insert(piece == "\\$" and "$" or piece)
      at = at + #piece
    end
  end
  return table.concat(parts)
end

--- A caption is plain text, with mathematics between `\(` and `\)`.
---@param text string
local function inlines(text)
  local result, from = pandoc.List(), 1
  for start, formula, after in text:gmatch("()\\%((.-)\\%)()") do
    result:extend(pandoc.Inlines(text:sub(from, start - 1)))
    result:insert(pandoc.Math("InlineMath", formula))
    from = after
  end
  return result .. pandoc.Inlines(text:sub(from))
end

--- Quarto builds a book's web pages each in its own folder, and its PDF in the project's. So `@FILE` is also
--- looked for from the project's.
---@param value string
---@return string
local function located(value)
  local path, project = value:match("^@(.*)"), quarto and quarto.project.directory
  if not (path and project) or is_file(path) then return value end
  path = pandoc.path.join({ project, path })
  return is_file(path) and "@" .. path or value
end

--- Reads `name: value` lines. An indented line continues a value, and `#` starts a line of comment.
---@return Pairs attributes, table<string, string> values the attributes and the filter's own lines, by name
local function read(block)
  local names, values = pandoc.List(), {}
  for line in block.text:gmatch("[^\r\n]+") do
    local name, value = line:match("^([%w-]+)[ \t]*:[ \t]*(.-)[ \t]*$")
    if name and values[name] then
      fail(block, ("“%s” is given twice"):format(name))
    elseif name then
      names:insert(name)
      values[name] = value
    elseif line:match("^[ \t]+[^ \t]") and #names > 0 then
      local last = names[#names]
      values[last] = values[last] .. (values[last] == "" and "" or "\n") .. line:gsub("^[ \t]+", "")
    elseif not line:match("^#") and line:match("[^ \t]") then
      fail(block, ("“%s” is not of the form name: value"):format(line))
    end
  end
  if settings.lang and not values.lang then
    names:insert("lang")
    values.lang = settings.lang
  end
  local attributes = pandoc.List()
  for _, name in ipairs(names) do
    -- Those who know YAML put quotes around a value.
    values[name] = values[name]:match('^"([^"]*)"$') or values[name]:match("^'([^']*)'$") or values[name]
    values[name] = (name == "caption" and without_dollars or located)(values[name])
    if not OWN[name] then attributes:insert({ name, values[name] }) end
  end
  return attributes, values
end

--- Runs `cgviz render`, which prints its own complaints. The caption is the document's to set.
---@param attributes Pairs
---@param options string[]
---@return string? output nothing if the figure has nothing of this kind, or the command is missing
---@return boolean? missing
local function render(block, attributes, options)
  local arguments = pandoc.List({ "render", "--quiet" }) .. pandoc.List(options)
  for _, pair in ipairs(attributes) do
    if pair[1] ~= "caption" then arguments:insert(pair[1] .. "=" .. pair[2]) end
  end
  local ran, result = pcall(pandoc.pipe, settings.command, arguments, "")
  if ran then return result end
  local code = type(result) == "table" and result.error_code
  if code and code ~= NOTHING_TO_SHOW then fail(block, "the figure cannot be drawn, for the reason above") end
  return nil, not code
end

---@return string
local function missing_command()
  return ("cannot run “%s”. Install it with `cargo install --path cli` in cgviz's checkout"):format(settings.command)
end

-- On the web --------------------------------------------------------------------------------------------

---@param text string
local function quoted(text)
  return (text:gsub('[&<>"\n]', function(letter) return ("&#%d;"):format(letter:byte()) end))
end

--- Warns of a relative address that is neither beside the output nor where pandoc finds files to embed.
---@param address string
local function look_for(address)
  if address:find("^/") or address:find("^%a[%w+.-]*:") then return end
  local name = address:match("^[^?#]*"):gsub("%%(%x%x)", function(hex) return string.char(tonumber(hex, 16)) end)
  local folders = pandoc.List({ pandoc.path.directory(PANDOC_STATE.output_file or "") })
  for _, folder in ipairs(folders .. pandoc.List(PANDOC_STATE.resource_path)) do
    if is_file(pandoc.path.join({ folder, name })) then return end
  end
  warn(("cannot find the script “%s”, so the figures will be still pictures. "):format(address)
    .. "Copy dist/cgviz.js there from cgviz's checkout, or set `script` under `cgviz:` in the metadata")
end

--- The tag that loads the script, the first time that it is needed.
---@return string
local function script()
  if script_is_loaded then return "" end
  script_is_loaded = true
  -- Quarto copies a dependency to wherever each page needs it.
  if not quarto or settings.script or not is_file(quarto.utils.resolve_path("cgviz.js")) then
    local address = settings.script or "cgviz.js"
    look_for(address)
    return ('<script src="%s"></script>\n'):format(quoted(address))
  end
  quarto.doc.add_html_dependency({ name = "cgviz", version = "0.1.0", scripts = { "cgviz.js" } })
  return ""
end

--- A value for the element: the text of the file, where the command would read one.
---@param name string
---@param value string
local function inlined(block, name, value)
  local path = name ~= "caption" and value:match("^@(.*)")
  if not path then return value end
  local file = io.open(path, "rb") or fail(block, "cannot read " .. path)
  local text = file:read("a")
  file:close()
  if not (text and utf8.len(text)) then fail(block, path .. " must be unpacked text in UTF-8 to go into a web page") end
  return text
end

--- The picture that shows until the figure starts, and wherever it cannot.
---@return string
local function fallback(block, attributes, values)
  local svg, missing = render(block, attributes, { "--format=svg", "--width=680" })
  if missing then warn("a figure has no fallback picture: " .. missing_command()) end
  if not svg then return "" end
  local caption = values.caption and quoted((values.caption:gsub("\\[()]", "")))
  local title = caption or svg:match("<title>(.-)</title>")
  local data = svg:gsub("[^0-9A-Za-z.,:=/-]", function(byte) return ("%%%02X"):format(byte:byte()) end)
  return ('<img alt="%s" style="max-width:100%%" src="data:image/svg+xml,%s">'):format(title, data)
end

local function live(block, attributes, values)
  if not values.controls then attributes:insert({ "controls", "play" }) end
  if settings.page and not values.page then attributes:insert({ "page", settings.page }) end
  local tag = attributes:map(function(pair)
    return (' %s="%s"'):format(pair[1], quoted(inlined(block, pair[1], pair[2])))
  end)
  local function html(text) return pandoc.List({ pandoc.RawInline("html", text) }) end
  local element = html(("%s<cg-viz%s>%s"):format(script(), table.concat(tag), fallback(block, attributes, values)))
  if values.caption then
    element = element .. html('<span style="display:block">') .. inlines(values.caption) .. html("</span>")
  end
  if FORMAT == "revealjs" then block.attributes.style = block.attributes.style or ON_A_SLIDE end
  return pandoc.Div(pandoc.Plain(element .. html("</cg-viz>")), block.attr)
end

-- On paper ----------------------------------------------------------------------------------------------

--- The heights in centimetres that a slide has for a picture and for read-outs, under a title and a line of text.
---@param has_picture boolean
---@param has_readouts boolean
---@return number picture, number readouts
local function room(values, has_picture, has_readouts)
  local whole = values.caption and 5.4 or 6.2
  if not (has_picture and has_readouts) then return whole, whole end
  -- A 16:9 slide is the shortest; the others have some height to spare.
  if settings.aspectratio ~= "169" then whole = whole + 0.5 end
  return 0.55 * whole, 0.45 * whole
end

--- The command's options for the size: the width of the text, and on a slide the room under its title.
---@param has_readouts boolean
---@return string[]
local function size(values, has_readouts)
  local width, height = "12cm", nil
  if FORMAT == "beamer" then
    width = ({ ["169"] = "14cm", ["1610"] = "14cm" })[settings.aspectratio] or "10.8cm"
    height = ("%.2fcm"):format((room(values, true, has_readouts)))
  end
  height = values["print-height"] or height
  return { "--font-size=9pt", "--width=" .. (values["print-width"] or width), height and "--height=" .. height }
end

--- Writes a picture under a name that changes only when it does, and returns the path.
---@param bytes string
---@param extension string
local function store(block, bytes, extension)
  local path = ("%s/%s.%s"):format(settings.folder, pandoc.utils.sha1(bytes):sub(1, 12), extension)
  if pandoc.system.make_directory then
    pandoc.system.make_directory(settings.folder, true)
  elseif not os.rename(settings.folder, settings.folder) then
    -- Before 2.19, pandoc has no way of its own.
    pandoc.pipe("mkdir", { "-p", settings.folder }, "")
  end
  local file = io.open(path, "wb") or fail(block, "cannot write " .. path)
  if not (file:write(bytes) and file:close()) then fail(block, "cannot write " .. path) end
  return path
end

--- One overlay for each page of a PDF. A handout has the last alone.
---@param path string
---@param pdf string
local function overlays(path, pdf)
  local count, lines = tonumber(pdf:match("/Type /Pages%s+/Count (%d+)")), {}
  for page = 1, count do
    local when = page < count and "+| handout:0" or "+-"
    lines[page] = ("\\only<%s>{\\includegraphics[page=%d]{%s}}"):format(when, page, path)
  end
  return pandoc.RawInline("latex", table.concat(lines, "%\n"))
end

---@param picture table an image, or LaTeX
---@param caption string?
local function figure(block, picture, caption)
  local words = caption and inlines(caption)
  local attr = pandoc.Attr(block.identifier, {}, picture.t == "Image" and picture.attributes or {})
  if words and picture.t == "Image" and pandoc.Figure then
    return pandoc.Figure(pandoc.Plain(picture), { long = { pandoc.Plain(words) } }, block.attr)
  elseif words and picture.t == "Image" then
    return pandoc.Para(pandoc.Image(words, picture.src, "fig:", attr))
  elseif picture.t == "Image" and (quarto or not LATEX[FORMAT]) then
    -- Quarto makes a numbered figure of a bare image in a `#fig-` div.
    return pandoc.Para(pandoc.Image({}, picture.src, "", attr))
  end
  local function tex(text) return pandoc.List({ pandoc.RawInline("latex", text) }) end
  local around = words and "figure" or "center"
  local under = words and tex("\n\\caption{") .. words .. tex("}") or {}
  local opening, closing = tex(("\\begin{%s}\\centering\n"):format(around)), tex(("\n\\end{%s}"):format(around))
  return pandoc.Div(pandoc.Plain(opening .. pandoc.List({ picture }) .. under .. closing), block.attr)
end

--- Read-outs for a slide. LaTeX measures them, and shrinks a table that is too wide and a whole that is too tall.
---@param readouts string
---@param height number in centimetres
---@return string
local function fitted(block, readouts, height)
  local _, rows = readouts:gsub("\\\\\n", "")
  if rows * LEAST_ROW_CM > height then
    warn(("the read-outs are shrunk to small type to fit the slide, in %s. "):format(described(block))
      .. "Give each a slide of its own, or show fewer steps")
  end
  local narrowed = readouts:gsub("\\begin{tabular}", "\\sbox0{%0"):gsub(
    "\\end{tabular}",
    "%0}\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi"
  )
  return table.concat({
    "{\\sbox0{\\begin{minipage}[b]{\\linewidth}\\centering\\small",
    narrowed .. "\\par\\kern0pt\\end{minipage}}%",
    ("\\centerline{\\ifdim\\ht0>%.2fcm\\resizebox{!}{%.2fcm}{\\usebox0}\\else\\usebox0\\fi}}"):format(height, height),
  }, "\n")
end

local function printed(block, attributes, values)
  local is_latex = LATEX[FORMAT]
  local format, steps = is_latex and "pdf" or "png", FORMAT == "beamer" and values.steps
  -- The height that prose gives a live figure means nothing here.
  attributes = attributes:filter(function(pair) return pair[1] ~= "controls" end)
  local readouts = values.panels and render(block, attributes, { "--format=tex" })
  local options = pandoc.List(size(values, readouts ~= nil))
  options:extend({ "--format=" .. format, "--pixel-ratio=3", steps and "--steps=" .. steps or nil })
  local bytes, missing = render(block, attributes, options)
  if missing then fail(block, missing_command()) end

  local blocks = pandoc.List()
  if bytes then
    local path = store(block, bytes, format)
    local width = is_latex and {} or { width = values["print-width"] or "12cm" }
    local picture = steps and overlays(path, bytes) or pandoc.Image({}, path, "", width)
    blocks:insert(figure(block, picture, values.caption))
  end
  if not (bytes or values.panels) then readouts = render(block, attributes, { "--format=tex" }) end
  if readouts and FORMAT == "beamer" then
    local _, height = room(values, bytes ~= nil, true)
    blocks:insert(pandoc.RawBlock("latex", fitted(block, readouts, height)))
  elseif readouts and is_latex then
    blocks:insert(pandoc.RawBlock("latex", "\\begin{center}\\small\n" .. readouts .. "\\end{center}"))
  elseif readouts then
    blocks:extend(pandoc.read(readouts, "latex").blocks)
  end
  if not bytes and values.caption then blocks:insert(pandoc.Para(inlines(values.caption))) end
  return blocks
end

-- The filter --------------------------------------------------------------------------------------------

local function Meta(meta)
  for name, value in pairs(pandoc.utils.type(meta.cgviz) == "table" and meta.cgviz or {}) do
    settings[name] = pandoc.utils.stringify(value)
  end
  for _, name in ipairs({ "lang", "aspectratio" }) do
    local value = meta[name] or (PANDOC_WRITER_OPTIONS.variables or {})[name]
    settings[name] = value and (type(value) == "userdata" and tostring(value) or pandoc.utils.stringify(value))
  end
end

local function Header(header)
  place.heading = pandoc.utils.stringify(header)
end

local function CodeBlock(block)
  if not block.classes:includes("cgviz") then return nil end
  place.number = place.number + 1
  return (WEB[FORMAT] and live or printed)(block, read(block))
end

return { { Meta = Meta }, { Header = Header, CodeBlock = CodeBlock } }
