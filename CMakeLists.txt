cmake_minimum_required(VERSION 3.20)
project(txcat VERSION 0.1.0 LANGUAGES CXX)

option(TXCAT_WERROR "Treat warnings as errors" OFF)
option(TXCAT_TESTS "Build the tests" ON)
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

include(cmake/dependencies.cmake)
include(cmake/grammars.cmake)

add_library(txcat_settings INTERFACE)
target_compile_options(txcat_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
  -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${TXCAT_WERROR}>:-Werror>)
target_link_libraries(txcat_settings INTERFACE fmt::fmt Threads::Threads)

add_subdirectory(src)
if(TXCAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
install(TARGETS txcat)
install(DIRECTORY cat litmus DESTINATION "${CMAKE_INSTALL_DATADIR}/txcat")
