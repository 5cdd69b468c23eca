-- The shortcode {{< arrivals jobs.csv compare=greedy pace=decisions >}}. It writes an element for
-- the plugin, with the options in `data-arrivals` and the file's bytes in `data-instance`.

local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

-- A switch may also stand alone, as in {{< arrivals jobs.csv optimum >}}.
local SWITCHES = set_of("slide pseudocode legend optimum prices exact autoplay edit")
local SOURCES = set_of("example figure lesson link")
local SETTINGS = set_of("algorithm compare sample seed order view pace from to screen speed theme workers")

local function escaped(text)
  return (text:gsub("[^%w._~-]", function(byte)
    return string.format("%%%02X", byte:byte())
  end))
end

-- A path is relative to the document, or with a leading slash to its project.
local function read(path)
  local full = pandoc.path.join({ pandoc.path.directory(quarto.doc.input_file), path })
  local file = path:sub(1, 1) == "/" and io.open((quarto.project.directory or "") .. path, "rb")
    or io.open(full, "rb")
  if not file then
    return nil
  end
  local bytes = file:read("a")
  file:close()
  return bytes
end

-- Returns the options by name, with the file as `instance`. Or nil, and what is wrong.
local function options_of(args, kwargs)
  local options, sources = {}, {}
  for _, arg in ipairs(args) do
    local word = pandoc.utils.stringify(arg)
    if SWITCHES[word] then
      options[word] = "1"
    else
      options.instance = word
      table.insert(sources, word)
    end
  end
  for name, value in pairs(kwargs) do
    if not (SWITCHES[name] or SOURCES[name] or SETTINGS[name]) then
      return nil, "there is no option “" .. name .. "”."
    end
    options[name] = pandoc.utils.stringify(value)
    if SOURCES[name] then
      table.insert(sources, name .. "=")
    end
  end
  if #sources == 0 then
    return nil, "name a file, or one of example=, figure=, lesson= and link=."
  end
  if #sources > 1 then
    return nil, "a figure shows one thing, and this names " .. table.concat(sources, " and ") .. "."
  end
  return options
end

local function address_of(options)
  local query = {}
  for name, value in pairs(options) do
    if name ~= "link" then
      table.insert(query, name .. "=" .. escaped(value))
    end
  end
  table.sort(query)
  -- A link may be a whole address, or only what comes after its "#".
  local fragment = options.link and "#" .. options.link:match("[^#]*$") or ""
  return "arrivals:?" .. table.concat(query, "&") .. fragment
end

-- The message stands where the figure would, so that the rest of the deck still renders.
local function complain(message)
  quarto.log.warning("arrivals: " .. message)
  local text = pandoc.Para({ pandoc.Strong("Arrivals:"), pandoc.Space(), pandoc.Str(message) })
  return pandoc.Div(text, { role = "alert" })
end

local function arrivals(args, kwargs)
  local options, problem = options_of(args, kwargs)
  if not options then
    return complain(problem)
  end
  local attributes = {}
  if options.instance then
    local bytes = read(options.instance)
    if not bytes then
      return complain("the file " .. options.instance .. " was not found.")
    end
    attributes["data-instance"] = "data:;base64," .. quarto.base64.encode(bytes)
  end
  if not quarto.doc.is_format("html:js") then
    return complain("this figure plays only in revealjs and html. For pictures, use Share → Download.")
  end
  -- A deck has a clicker. The reader of a page needs the controls.
  if quarto.doc.is_format("revealjs") then
    options.slide = options.slide or "1"
  end
  attributes["data-arrivals"] = address_of(options)
  quarto.doc.add_html_dependency({
    name = "arrivals",
    version = "0.1.0",
    scripts = { "page.js", { path = "reveal-plugin.js", attribs = { ["data-register"] = "true" } } },
  })
  return pandoc.Div({}, attributes)
end

return { arrivals = arrivals }
