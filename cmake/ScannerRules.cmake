# Writes the line of each rule of a flex file, in flex's order, as the items of a C array.
#
#   cmake -DFLEX=flex -DINPUT=lexer.l -DOUTPUT=scanner_rules.inc -P ScannerRules.cmake
#
# flex makes this table only for a scanner that traces itself (-d), which calf's does not.
execute_process(COMMAND ${FLEX} -d -t ${INPUT} OUTPUT_VARIABLE scanner COMMAND_ERROR_IS_FATAL ANY)
if(NOT scanner MATCHES "yy_rule_linenum\\[[0-9]+\\] =[ \n]*{([^}]+)}")
  message(FATAL_ERROR "flex -d wrote no table of rule lines for ${INPUT}")
endif()
file(WRITE ${OUTPUT} "${CMAKE_MATCH_1}\n")
