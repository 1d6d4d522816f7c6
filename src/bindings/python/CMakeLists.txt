# The Python package, which can be imported from build/python. pip installs it through build_backend.py.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
Python_add_library(guardbar_python MODULE WITH_SOABI ${sources})
guardbar_configure(guardbar_python)
target_link_libraries(guardbar_python PRIVATE guardbar_parts pybind11::headers OpenCV::core)
# The work is done in the parts, and templates of glue take long to optimize.
target_compile_options(guardbar_python PRIVATE -O1)
set(package ${PROJECT_BINARY_DIR}/python/guardbar)
set_target_properties(guardbar_python PROPERTIES
  OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
target_link_options(guardbar_python PRIVATE LINKER:--exclude-libs,ALL)
guardbar_find_plugins(guardbar_python BUILT_IN ${package} INSTALLED ${CMAKE_INSTALL_LIBDIR}/guardbar)

file(GLOB modules CONFIGURE_DEPENDS guardbar/*.py guardbar/*.pyi guardbar/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(module IN LISTS modules)
  configure_file(${module} ${package}/ COPYONLY)
endforeach()

install(TARGETS guardbar_python DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${modules} DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
