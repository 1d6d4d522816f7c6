guardbar_add_part(label PARTS imaging numbers platform render text LIBRARIES OpenCV::core)

pkg_check_modules(GUARDBAR_CAIRO QUIET IMPORTED_TARGET cairo>=1.16 freetype2)
find_file(GUARDBAR_OCR_B_FONT OCRB.otf
  PATHS /usr/share/fonts /usr/local/share/fonts PATH_SUFFIXES opentype/ocr-b ocr-b OTF
  DOC "The OCR-B font, from Debian's fonts-ocr-b")
guardbar_optional_plugin(cairo OPTION CAIRO FOR "writing a label" NEEDS "Cairo with the OCR-B font"
  PACKAGES "libcairo2-dev, fonts-ocr-b and pkgconf" FOUND GUARDBAR_CAIRO_FOUND GUARDBAR_OCR_B_FONT)
if(build_cairo)
  # The font is built into the plug-in, so that labels look the same on every machine.
  file(READ ${GUARDBAR_OCR_B_FONT} font_bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," font_bytes "${font_bytes}")
  file(CONFIGURE OUTPUT ocr_b_font.inc CONTENT "${font_bytes}\n")
  guardbar_add_plugin(cairo SOURCES cairo/paint.cpp cairo/ocr_b.cpp LIBRARIES PkgConfig::GUARDBAR_CAIRO)
  target_include_directories(guardbar_plugin_cairo PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endif()
