# `cmake --install`, and a Debian package from `cpack`.
include(GNUInstallDirs)

add_custom_command(OUTPUT txcat.1 txcat.bash
  COMMAND txcat --generate man > txcat.1
  COMMAND txcat --generate bash > txcat.bash
  DEPENDS txcat)
# Everything that `cmake --install` needs, and no tests.
add_custom_target(txcat_installed ALL DEPENDS txcat txcat.1 txcat.bash)

install(TARGETS txcat)
install(DIRECTORY cat litmus DESTINATION "${CMAKE_INSTALL_DATADIR}/txcat")
install(PROGRAMS scripts/shards-parallel.sh scripts/shards-slurm.sh DESTINATION "${CMAKE_INSTALL_DATADIR}/txcat/scripts")
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(FILES "${PROJECT_BINARY_DIR}/txcat.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_BINARY_DIR}/txcat.bash" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME txcat)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The txcat developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "checker for axiomatic memory models with transactions")
set(CPACK_PACKAGE_DESCRIPTION "Evaluates cat models on litmus tests, synthesises conformance suites,
checks compilation mappings and verifies STM algorithms.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Z3 is opened at run time, so dpkg-shlibdeps does not see it. `txcat hw` needs a C compiler,
# and `txcat check` needs Clang.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libz3-4)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "clang-${TXCAT_LLVM_VERSION}, gcc, libc6-dev, make")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz, parallel")
include(CPack)
