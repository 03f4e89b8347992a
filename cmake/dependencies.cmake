find_package(Threads REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_path(CLI11_INCLUDE CLI/CLI.hpp REQUIRED)

# Static archives are preferred: loading shared objects is most of a small test's time.
add_library(txcat_fmt STATIC cmake/fmt.cpp)
target_include_directories(txcat_fmt SYSTEM PUBLIC $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)
find_path(CADICAL_INCLUDE cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY NAMES libcadical.a cadical REQUIRED)
find_library(MD_LIBRARY NAMES libmd.a md REQUIRED)
find_path(ANTLR_INCLUDE antlr4-runtime.h PATH_SUFFIXES antlr4-runtime REQUIRED)
find_library(ANTLR_LIBRARY NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)

# Z3 is opened at run time, when a query first needs it.
find_path(Z3_INCLUDE z3.h PATH_SUFFIXES z3 REQUIRED)
find_library(Z3_LIBRARY z3 REQUIRED)

# So is LLVM, by `txcat check`, which also runs the Clang of this version. Later versions have no typed pointers.
set(TXCAT_LLVM_VERSION 14)
find_path(LLVM_C_INCLUDE llvm-c/Core.h PATHS "/usr/lib/llvm-${TXCAT_LLVM_VERSION}/include" NO_DEFAULT_PATH REQUIRED)
