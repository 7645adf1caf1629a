<?php

function percent(int $cents, int $rate): int
{
    return intdiv($cents * $rate, 100);
}

class CardFee
{
    public function of(int $cents): int
    {
        return percent($cents, 2);
    }
}

class FlatFee
{
    public function of(int $cents): int { return 30; }
}
