# Writes a large, valid program, and the same program in Lua for `luac -p` to read:
#
#     awk -f generate.awk -v language=mc -v bytes=15000000 [-v lua=big.lua] > big.mc
#
# The text has the look of real code: functions of some twenty lines, indented, with comments, and
# names of ordinary length. It is the same on every machine, and a run of it ends at once.
# Expressions are made in C's spelling, which `spell` then turns into each language's.

function random(limit) {
    seed = (seed * 16807) % 2147483647
    return seed % limit
}

function pick(words,    list) { return list[1 + random(split(words, list, " "))] }

function spell(text, target) {
    if (target == "lua") {
        gsub(/!=/, "~=", text)
        gsub(/&&/, "and", text)
        gsub(/\|\|/, "or", text)
        if (language != "calc") gsub(/ \/ /, " // ", text)
    } else if (target == "teeny") {
        gsub(/!=/, "<>", text)
        gsub(/==/, "=", text)
        gsub(/ \/ /, " div ", text)
        gsub(/%/, "mod", text)
    }
    return text
}

# Writes a line of each program, or none where its text is empty.
function line(own, in_lua) {
    if (own != "") {
        own = indent spell(own, language)
        written += length(own) + 1
        print own
    }
    if (lua != "" && in_lua != "") print indent spell(in_lua, "lua") > lua
}

function blank_line() {
    written++
    print ""
    if (lua != "") print "" > lua
}

function open_block(own, in_lua) {
    line(own (language == "teeny" ? "begin" : "{"), in_lua)
    indent = indent "    "
}

function close_block(own, in_lua) {
    indent = substr(indent, 5)
    line(own, in_lua)
}

function end_block() { close_block(language == "teeny" ? "end;" : "}", "end") }

function comment(    text) {
    text = pick("Update Check Find Keep Adjust") " the " pick(NOUNS) " " pick("before after with") \
        " the " pick("next last first") " " pick(NOUNS) "."
    line(language == "teeny" ? "{ " text " }" : "// " text, "-- " text)
}

function variable() { return variables[1 + random(variable_count)] }

function number(    whole) {
    whole = 1 + random(random(4) ? 10 : 1000)
    return language == "calc" && random(3) == 0 ? whole "." random(100) : whole
}

function call(    callee, first) {
    callee = functions[random(function_count)]
    first = expression(1)
    return callee "(" first ", " operand() ")"
}

function operand(    choice) {
    choice = random(10)
    if (choice < 3) return number()
    if (choice == 3 && language == "mc") return "table[" variable() " & 63]"
    return variable()
}

function expression(depth,    choice, left) {
    choice = random(12)
    if (depth == 0 || choice < 2) return operand()
    if (choice == 2 && function_count > 0 && language != "teeny") return call()
    left = expression(depth - 1)
    if (choice == 3) return left (language == "slp" || random(2) ? " / " : " % ") number()
    if (choice == 4) return "(" left " + " operand() ") * " variable()
    return left " " pick("+ + - *") " " expression(depth - 1)
}

function comparison() { return variable() " " pick("< > <= >= == !=") " " expression(random(2)) }

function condition() {
    if (language == "teeny" || random(4)) return comparison()
    return comparison() " " pick("&& ||") " " comparison()
}

function assign(target, value) {
    line(target (language ~ /slp|teeny/ ? " := " : " = ") value ";", target " = " value)
}

function print_statement(    value) {
    value = "(" expression(1) ")"
    line((language == "teeny" ? "writeln" : "print") value ";", "print" value)
}

function if_statement(depth,    test) {
    test = condition()
    open_block(language == "teeny" ? "if " test " then " : "if (" test ") ", "if " test " then")
    statements(depth - 1, 1 + random(2))
    if (random(3) == 0) {
        indent = substr(indent, 5)
        open_block(language == "teeny" ? "end else " : "} else ", "else")
        statements(depth - 1, 1 + random(2))
    }
    end_block()
}

function loop(depth,    counter, limit, test) {
    counter = depth == 2 ? "i" : "j"
    limit = 2 + random(30)
    test = counter " < " limit
    if (language == "teeny" || random(2)) {
        assign(counter, 0)
        open_block(language == "teeny" ? "while " test " do " : "while (" test ") ",
                   "while " test " do")
        statements(depth - 1, 1 + random(2))
        assign(counter, counter " + 1")
    } else {
        open_block("for (" counter " = 0; " test "; " counter "++) ",
                   "for " counter " = 0, " (limit - 1) " do")
        statements(depth - 1, 1 + random(3))
    }
    end_block()
}

function statements(depth, count,    choice, target) {
    while (count-- > 0) {
        if (random(12) == 0) comment()
        choice = random(12)
        target = variable()
        if (depth > 0 && choice < 3) if_statement(depth)
        else if (depth > 0 && choice < 5) loop(depth)
        else if (choice == 5) print_statement()
        else if (choice == 6 && language == "mc") assign("table[" target " & 63]", expression(1))
        else assign(target, expression(2))
    }
}

# Takes four different nouns as the variables: two parameters and two locals.
function choose_variables(    nouns, count, place) {
    count = split(NOUNS, nouns, " ")
    place = random(count)
    for (variable_count = 0; variable_count < 4; place += 1 + random(4))
        variables[++variable_count] = nouns[1 + place % count]
}

function function_head(name, a, b, c, d,    head, locals) {
    head = "function " name "(" a ", " b ")"
    locals = "local " c ", " d ", i, j = " a ", 1, 0, 0"
    if (language == "teeny") {
        line("procedure " name "(" a ", " b ": integer);", head)
        line("var " c ", " d ", i, j: integer;", "    local " c ", " d ", i, j")
        open_block("", "")
        assign(c, a)
        assign(d, 1)
    } else if (language == "mc") {
        open_block("int " name "(int " a ", int " b ") ", head)
        line("int " c " = " a ", " d " = 1, i, j;", locals)
    } else {
        open_block("func " name "(" a ", " b ") ", head)
        line("var " c " = " a ", " d " = 1, i, j;", locals)
    }
}

function function_definition(    name, text) {
    name = pick("find update count merge scale check") "_" pick(NOUNS) (function_count + 0)
    choose_variables()
    comment()
    function_head(name, variables[1], variables[2], variables[3], variables[4])
    statements(2, 3 + random(5))
    if (language != "teeny") {
        text = "return " expression(1)
        line(text ";", text)
    } else if (function_count > 0) {
        text = call()
        line(text ";", text)
    }
    end_block()
    blank_line()
    functions[function_count++] = name
}

# Only the first function is run, and it calls no other.
function program_of_functions(    start) {
    if (language == "teeny") line("program large;", "")
    if (language == "mc") line("int table[64];", "local table = {}")
    do function_definition(); while (written < bytes)
    start = functions[0] "(1, 2)"
    line(language == "teeny" ? "begin " start " end." : start ";", start)
}

function straight_line_program(    i) {
    variable_count = split(NOUNS, variables, " ")
    for (i = 1; i <= variable_count; i++) assign(variables[i], i)
    while (written < bytes) statements(0, 1)
}

BEGIN {
    NOUNS = "n x y k sum total count limit width height offset value result step low high size score"
    seed = 1
    if (language !~ /^(slp|mc|calc|teeny)$/ || bytes + 0 <= 0) {
        print "generate.awk: give -v language=slp|mc|calc|teeny and -v bytes=N" > "/dev/stderr"
        exit 2
    }
    bytes += 0
    if (language == "slp") straight_line_program()
    else program_of_functions()
}
