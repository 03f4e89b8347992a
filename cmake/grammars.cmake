# The library txcat_grammars, and the target `generate`, which rewrites generated/ from grammar/.
file(GLOB grammars CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/grammar" "${PROJECT_SOURCE_DIR}/grammar/*.g4")
find_program(ANTLR_TOOL NAMES antlr4 antlr)
set(antlr_options -Dlanguage=Cpp -encoding UTF-8 -no-listener -no-visitor -Werror -package txcat::generated)

add_custom_target(generate
  COMMAND "${ANTLR_TOOL}" ${antlr_options} -o "${PROJECT_BINARY_DIR}/antlr" ${grammars}
  COMMAND "${CMAKE_COMMAND}" "-DFROM=${PROJECT_BINARY_DIR}/antlr" "-DTO=${PROJECT_SOURCE_DIR}/generated"
    -P "${PROJECT_SOURCE_DIR}/cmake/copy_parsers.cmake"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/grammar" VERBATIM)

# Runtimes from 4.10 on, the first to have this header, reject the committed output of ANTLR 4.7.
set(parser_folder "${PROJECT_SOURCE_DIR}/generated")
if(EXISTS "${ANTLR_INCLUDE}/atn/SerializedATNView.h")
  if(NOT ANTLR_TOOL)
    message(FATAL_ERROR "This ANTLR runtime needs the parsers generated again: install the matching antlr4 tool.")
  endif()
  set(parser_folder "${PROJECT_BINARY_DIR}/antlr")
  execute_process(COMMAND "${ANTLR_TOOL}" ${antlr_options} -o "${parser_folder}" ${grammars}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/grammar" COMMAND_ERROR_IS_FATAL ANY)
  list(TRANSFORM grammars PREPEND "${PROJECT_SOURCE_DIR}/grammar/" OUTPUT_VARIABLE grammar_paths)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar_paths})
endif()

file(GLOB parser_sources CONFIGURE_DEPENDS "${parser_folder}/*.cpp")
add_library(txcat_grammars STATIC ${parser_sources})
target_include_directories(txcat_grammars SYSTEM PUBLIC "${parser_folder}" grammar "${ANTLR_INCLUDE}")
target_link_libraries(txcat_grammars PUBLIC "${ANTLR_LIBRARY}")
target_compile_options(txcat_grammars PRIVATE -fno-char8_t -w -O1)
set_target_properties(txcat_grammars PROPERTIES UNITY_BUILD ON)
