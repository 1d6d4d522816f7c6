find_package(hwy 1.0 REQUIRED)
guardbar_add_part(simd)
# The headers alone; dispatch.cpp says why.
target_include_directories(guardbar_simd SYSTEM PRIVATE $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
# Highway compiles each file once for every instruction set, by having it include itself.
set_target_properties(guardbar_simd PROPERTIES UNITY_BUILD OFF)
target_compile_definitions(guardbar_simd PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
