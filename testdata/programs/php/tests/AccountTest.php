<?php

use PHPUnit\Framework\TestCase;

require_once __DIR__ . '/../src/Account.php';
require_once __DIR__ . '/../src/fees.php';

class AccountTest extends TestCase
{
    public function testDepositsAddUp(): void
    {
        $account = new Account();
        $account->deposit(100);
        $account->deposit(50);
        $this->assertSame(150, $account->balance());
    }

    public function testTheCardFeeIsTwoPercent(): void
    {
        $account = new Account();
        $account->deposit(500);
        $this->assertSame(10, (new CardFee())->of($account->balance()));
    }
}
