# Parsing the standard headers once, not for each file, saves about a third of the build.
file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/headers.cpp" CONTENT "")
add_library(txcat_headers OBJECT "${CMAKE_CURRENT_BINARY_DIR}/headers.cpp")
target_link_libraries(txcat_headers PRIVATE txcat_settings)
target_precompile_headers(txcat_headers PRIVATE <algorithm> <bitset> <chrono> <functional> <map> <memory> <mutex>
  <optional> <set> <span> <stdexcept> <string> <unordered_map> <variant> <vector> <fmt/core.h>)

# A room is a library that can see the headers of the rooms that it names, and of no others.
function(add_room room)
  file(GLOB sources CONFIGURE_DEPENDS "${room}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(view "${CMAKE_CURRENT_BINARY_DIR}/include/${room}")
  file(MAKE_DIRECTORY "${view}")
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${room}" "${view}/${room}" SYMBOLIC)
  add_library(txcat_${room} STATIC ${sources})
  target_include_directories(txcat_${room} PUBLIC "${view}")
  list(TRANSFORM ARGN PREPEND txcat_)
  target_link_libraries(txcat_${room} PUBLIC txcat_settings ${ARGN})
  target_precompile_headers(txcat_${room} REUSE_FROM txcat_headers)
endfunction()

add_room(support)
add_room(relation support)
add_room(solver support)
add_room(execution relation solver)
add_room(program support)
add_room(cat execution)
add_room(litmus execution program)
add_room(run cat litmus)
add_room(synth cat litmus)
add_room(report run synth)
add_room(cli report)

target_compile_options(txcat_relation PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O3>)
target_include_directories(txcat_solver SYSTEM PRIVATE "${CADICAL_INCLUDE}" "${Z3_INCLUDE}")
target_link_libraries(txcat_solver PRIVATE "${CADICAL_LIBRARY}" ${CMAKE_DL_LIBS})
set_source_files_properties(solver/z3_solver.cpp PROPERTIES COMPILE_DEFINITIONS "TXCAT_Z3_LIBRARY=\"${Z3_LIBRARY}\"")
set_source_files_properties(report/json.cpp report/manifest.cpp PROPERTIES COMPILE_OPTIONS -O1)
target_link_libraries(txcat_cat PRIVATE txcat_grammars)
target_link_libraries(txcat_litmus PRIVATE txcat_grammars)
target_link_libraries(txcat_report PRIVATE nlohmann_json::nlohmann_json)
target_include_directories(txcat_cli SYSTEM PRIVATE "${CLI11_INCLUDE}")
set_source_files_properties(cli/command_line.cpp PROPERTIES COMPILE_OPTIONS -O1 COMPILE_DEFINITIONS "TXCAT_VERSION=\"${PROJECT_VERSION}\"")

file(GLOB_RECURSE shipped CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/cat/*")
add_custom_command(OUTPUT embedded.cpp
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/cat" -DOUTPUT=embedded.cpp -P "${PROJECT_SOURCE_DIR}/cmake/embed.cmake"
  DEPENDS ${shipped} "${PROJECT_SOURCE_DIR}/cmake/embed.cmake" VERBATIM)
target_sources(txcat_cat PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp")

add_executable(txcat cli/main.cpp)
target_link_libraries(txcat PRIVATE txcat_cli)
set_target_properties(txcat PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
