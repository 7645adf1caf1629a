<?php

class Account
{
    private int $cents = 0;

    public function deposit(int $cents): void
    {
        if ($cents <= 0) {
            throw new InvalidArgumentException('nothing to deposit');
        }
        $this->cents += $cents;
    }

    public function balance(): int { return $this->cents; }

    public function close(): int
    {
        $left = $this->cents;
        $this->cents = 0;
        return $left;
    }
}
