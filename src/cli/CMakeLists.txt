find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.10 REQUIRED)

# All but main() is a library, as the tools share the program's options and progress line.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(guardbar_cli STATIC ${sources})
guardbar_configure(guardbar_cli)
target_link_libraries(guardbar_cli
  PUBLIC guardbar_parts Boost::program_options OpenCV::core Threads::Threads PRIVATE nlohmann_json::nlohmann_json)

# The commands that need OpenCV.
file(GLOB sources CONFIGURE_DEPENDS opencv/*.cpp)
add_library(guardbar_cli_opencv STATIC ${sources})
guardbar_configure(guardbar_cli_opencv)
target_link_libraries(guardbar_cli_opencv PUBLIC guardbar_cli PRIVATE nlohmann_json::nlohmann_json)

if(GUARDBAR_BUILD_PROGRAM)
  # They are a plug-in of the program alone, which loads the others from its own folder.
  add_library(guardbar_commands MODULE opencv/plugin/commands.cpp)
  guardbar_make_plugin(guardbar_commands commands)
  target_link_libraries(guardbar_commands PRIVATE guardbar_cli_opencv)
  guardbar_find_plugins(guardbar_commands BUILT_IN ${guardbar_plugin_build_folder} INSTALLED .)
  install(TARGETS guardbar_commands LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/guardbar COMPONENT program)

  add_executable(guardbar_program main.cpp)
  guardbar_configure(guardbar_program)
  target_link_libraries(guardbar_program PRIVATE guardbar_cli)
  add_dependencies(guardbar_program guardbar_commands)
  set_target_properties(guardbar_program PROPERTIES
    OUTPUT_NAME guardbar RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  file(RELATIVE_PATH installed ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/guardbar)
  guardbar_find_plugins(guardbar_program BUILT_IN ${PROJECT_BINARY_DIR} INSTALLED ${installed})
endif()
