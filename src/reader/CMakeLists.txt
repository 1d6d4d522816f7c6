# Pixels to barcodes. It needs only the standard library and Highway.
find_package(hwy 1.0 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
guardbar_add_part(reader SOURCES ${sources})
guardbar_unity_by_folder(guardbar_reader simd) # Highway has each file of simd include itself.

# The headers alone; simd/kernel.hpp says why.
target_include_directories(guardbar_reader SYSTEM PRIVATE $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
# "Attainable" keeps the scalar kernels where vectors are the baseline, for use_vectors(false).
target_compile_definitions(guardbar_reader PRIVATE HWY_COMPILE_ALL_ATTAINABLE
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
