# Writes the line of each rule of a flex file, in flex's order, as the items of a C array.
#
#   cmake -DFLEX=flex -DINPUT=lexer.l -DOUTPUT=scanner_rules.inc -P ScannerRules.cmake

# flex makes this table only for a scanner that traces itself (-d), which calf's does not.
execute_process(COMMAND ${FLEX} -d -t ${INPUT} OUTPUT_VARIABLE scanner COMMAND_ERROR_IS_FATAL ANY)
if(NOT scanner MATCHES "yy_rule_linenum\\[[0-9]+\\] =[ \n]*{ *0,([^}]+)}")
  message(FATAL_ERROR "flex -d wrote no table of rule lines for ${INPUT}")
endif()
string(REGEX MATCHALL "[0-9]+" lines "${CMAKE_MATCH_1}")

# flex 2.6.4 counts a line too many before the rules. To learn by how much this flex is off,
# compare the line that it gives the first action with the line where that action stands.
if(NOT scanner MATCHES "\nYY_RULE_SETUP\n#line ([0-9]+) [^\n]*\n([^\n]+)")
  message(FATAL_ERROR "flex gave no line for the first action of ${INPUT}")
endif()
set(claimed_line ${CMAKE_MATCH_1})
file(READ "${INPUT}" text)
string(FIND "${text}" "${CMAKE_MATCH_2}" offset)
string(SUBSTRING "${text}" 0 ${offset} before)
string(REGEX REPLACE "[^\n]" "" line_ends "${before}")
string(LENGTH "${line_ends}" lines_before)
math(EXPR excess "${claimed_line} - (${lines_before} + 1)")

set(items "0, /* flex has no rule 0 */\n")
foreach(line IN LISTS lines)
  math(EXPR line "${line} - ${excess}")
  string(APPEND items "${line},\n")
endforeach()
file(WRITE "${OUTPUT}" "${items}")
