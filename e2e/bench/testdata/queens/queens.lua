local largest = 12

local function falses(count)
  local list = {}
  for i = 1, count do list[i] = false end
  return list
end

local size, solutions
local column, rising, falling = falses(largest), falses(2 * largest), falses(2 * largest)

local function place(row)
  if row > size then
    solutions = solutions + 1
    return
  end
  for col = 1, size do
    if not column[col] and not rising[row + col] and not falling[row - col + size] then
      column[col], rising[row + col], falling[row - col + size] = true, true, true
      place(row + 1)
      column[col], rising[row + col], falling[row - col + size] = false, false, false
    end
  end
end

for n = 1, largest do
  size, solutions = n, 0
  place(1)
  print(size .. ": " .. solutions)
end
