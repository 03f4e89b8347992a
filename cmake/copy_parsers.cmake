# Copies ANTLR's output from FROM to TO. Run with cmake -P.
# ANTLR 4.7 builds each grammar's tables before main(). This defers that to the first use of the grammar.
file(GLOB paths "${FROM}/*.cpp" "${FROM}/*.h")
foreach(path IN LISTS paths)
  file(READ "${path}" text)
  string(REGEX REPLACE "\n[A-Za-z]+::Initializer [A-Za-z]+::_init;" "" text "${text}")
  string(REPLACE "  _interpreter = new " "  static const Initializer once;\n  _interpreter = new " text "${text}")
  string(REPLACE "antlr4-runtime.h" "antlr_runtime.h" text "${text}")
  get_filename_component(name "${path}" NAME)
  file(WRITE "${TO}/${name}" "${text}")
endforeach()
