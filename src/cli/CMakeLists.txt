# Linked statically, which spares start-up one library.
set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(guardbar_program ${sources})
guardbar_configure(guardbar_program)
target_link_libraries(guardbar_program PRIVATE
  guardbar Boost::program_options nlohmann_json::nlohmann_json OpenCV::core Threads::Threads)
add_dependencies(guardbar_program guardbar_plugins)
set_target_properties(guardbar_program PROPERTIES
  OUTPUT_NAME guardbar RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
