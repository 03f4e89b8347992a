# The order of the rooms of src/. Rooms are declared row by row, and each may name only rooms of the rows above
# its own. A room sees the headers of those that it names and of those that they see, so no include can reach
# sideways or down.

# The rooms that follow are in the next row down.
function(next_row)
  get_property(declared GLOBAL PROPERTY TXCAT_ROOMS)
  set_property(GLOBAL PROPERTY TXCAT_ROOMS_ABOVE ${declared})
endfunction()

# place_room(ROOM NAMED...) puts a room in the current row, and stops CMake unless all that it names are above.
function(place_room room)
  get_property(above GLOBAL PROPERTY TXCAT_ROOMS_ABOVE)
  foreach(named IN LISTS ARGN)
    if(NOT named IN_LIST above)
      message(FATAL_ERROR "The room '${room}' names '${named}', which is not in a row above it. "
        "Move what they share to a room above both; docs/architecture.md draws the rows.")
    endif()
  endforeach()
  set_property(GLOBAL APPEND PROPERTY TXCAT_ROOMS ${room})
endfunction()

# Stops CMake if a source includes by a relative path, which would get round the rows.
function(refuse_relative_includes)
  foreach(file IN LISTS ARGN)
    file(STRINGS "${file}" found REGEX "^# *include +[\"<](.*/)?\\.\\./")
    if(found)
      message(FATAL_ERROR "${file} has '${found}'. Include a header by its path from src/.")
    endif()
  endforeach()
endfunction()
