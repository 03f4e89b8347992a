cmake_minimum_required(VERSION 3.20)
project(txcat VERSION 0.1.0 LANGUAGES CXX)

option(TXCAT_WERROR "Treat warnings as errors" OFF)
option(TXCAT_TESTS "Build the tests" ON)
set(TXCAT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
# Compiling each room as one file parses the standard headers once, which halves a build and a run of clang-tidy.
option(CMAKE_UNITY_BUILD "Compile each room as one file" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2" CACHE STRING "Flags of a release build" FORCE)
endif()

if(TXCAT_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1")
  # ANTLR's runtime is built without sanitizers, so the checks that need both sides to agree are left out.
  add_compile_options(-fsanitize=${TXCAT_SANITIZE} -fno-sanitize=vptr -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${TXCAT_SANITIZE})
endif()

include(cmake/dependencies.cmake)
include(cmake/grammars.cmake)

add_library(txcat_settings INTERFACE)
target_compile_options(txcat_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
  -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${TXCAT_WERROR}>:-Werror>)
target_link_libraries(txcat_settings INTERFACE txcat_fmt Threads::Threads)

add_subdirectory(src)
if(TXCAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

include(cmake/package.cmake)
