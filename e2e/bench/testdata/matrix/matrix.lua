local n = 230

local function matrix(cell)
  local rows = {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = cell(i - 1, j - 1) end
    rows[i] = row
  end
  return rows
end

local function multiply(a, b, c)
  for i = 1, n do
    local row = a[i]
    for j = 1, n do
      local sum = 0.0
      for k = 1, n do sum = sum + row[k] * b[k][j] end
      c[i][j] = sum
    end
  end
end

local a = matrix(function(i, j) return (i + 2 * j) % 7 * 0.5 end)
local b = matrix(function(i, j) return (3 * i + j) % 11 + 0.0 end)
local c = matrix(function() return 0.0 end)
multiply(a, b, c)
local total = 0.0
for i = 1, n do
  for j = 1, n do total = total + c[i][j] end
end
print(string.format("%.1f", total))
