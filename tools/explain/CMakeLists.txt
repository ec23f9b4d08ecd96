calf_library(explain layout.c unparse.c unparse_c.c unparse_teeny.c
  label.c stats.c tree_view.c
  view_appel.c view_json.c view_outline.c view_sexp.c)
target_link_libraries(calf_explain PUBLIC calf_eval calf_generated)
target_link_libraries(calf_explain PUBLIC calf_grammar)
