%dw 2.0

fun toCents(amount: Number) = round(amount * 100) / 100

fun withTax(net: Number, rate: Number) = toCents(net * (1 + rate))

fun total(lines: Array) = sum(lines map $.quantity * $.price)
