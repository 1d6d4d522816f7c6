find_package(JPEG REQUIRED)
guardbar_add_part(synth PARTS imaging reader render LIBRARIES OpenCV::core JPEG::JPEG)
# Tests and measurements draw thousands of photos, so the pixel loops are vectorized in every build type.
target_compile_options(guardbar_synth PRIVATE -O2 -ftree-vectorize -fno-trapping-math
  $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)
