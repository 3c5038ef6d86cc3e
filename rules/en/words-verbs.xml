<?xml version="1.0" encoding="UTF-8"?>
<!-- The irregular verbs, and common regular ones. The lists are model-labelled. -->
<Words version="1">
  <Group class="V_cut">
    beset bet bid cut hit input inset let offset outbid put quit reset rid set shed shut slit split sublet
    typeset undercut upset
  </Group>
  <Group class="V_cost">
    broadcast burst cast cost forecast hurt misread proofread read recast reread spread thrust
  </Group>
  <Group class="V_bend">bend build lend overspend rebuild rend resend send spend unbend</Group>
  <Group class="V_keep">creep keep oversleep sleep sweep weep</Group>
  <Group class="V_feel">feel kneel</Group>
  <Group class="V_deal">deal mean</Group>
  <Group class="V_burn">burn dream lean leap learn spoil</Group>
  <Group class="V_spell">dwell misspell smell spell spill</Group>
  <Group class="V_feed">bleed breed feed overfeed speed</Group>
  <Group class="V_lead">lead mislead</Group>
  <Group class="V_meet">meet</Group>
  <Group class="V_shoot">overshoot shoot</Group>
  <Group class="V_sing">ring sing spring</Group>
  <Group class="V_drink">drink shrink sink stink</Group>
  <Group class="V_cling">cling fling sling sting string swing wring</Group>
  <Group class="V_hang">hang overhang</Group>
  <Group class="V_stick">stick</Group>
  <Group class="V_dig">dig</Group>
  <Group class="V_spin">spin</Group>
  <Group class="V_win">win</Group>
  <Group class="V_begin">begin</Group>
  <Group class="V_swim">swim</Group>
  <Group class="V_run">outrun overrun rerun run</Group>
  <Group class="V_sit">babysit sit spit</Group>
  <Group class="V_get">get</Group>
  <Group class="V_forget">beget forget</Group>
  <Group class="V_forbid">forbid</Group>
  <Group class="V_find">bind find grind rewind unbind unwind wind</Group>
  <Group class="V_bring">bring</Group>
  <Group class="V_think">rethink think</Group>
  <Group class="V_buy">buy</Group>
  <Group class="V_fight">fight</Group>
  <Group class="V_seek">seek</Group>
  <Group class="V_teach">teach</Group>
  <Group class="V_catch">catch</Group>
  <Group class="V_sell">foretell outsell resell retell sell tell</Group>
  <Group class="V_hold">behold hold uphold withhold</Group>
  <Group class="V_stand">misunderstand stand understand withstand</Group>
  <Group class="V_pay">inlay lay mislay overlay overpay pay prepay repay say waylay</Group>
  <Group class="V_hear">hear mishear overhear</Group>
  <Group class="V_light">light</Group>
  <Group class="V_slide">slide</Group>
  <Group class="V_make">make remake unmake</Group>
  <Group class="V_leave">leave</Group>
  <Group class="V_lose">lose</Group>
  <Group class="V_shine">outshine shine</Group>
  <Group class="V_strike">strike</Group>
  <Group class="V_flee">flee</Group>
  <Group class="V_shoe">shoe</Group>
  <Group class="V_come">become come overcome</Group>
  <Group class="V_take">forsake mistake overtake partake retake shake take undertake</Group>
  <Group class="V_wake">awake wake</Group>
  <Group class="V_give">forgive give</Group>
  <Group class="V_drive">drive strive</Group>
  <Group class="V_rise">arise rise</Group>
  <Group class="V_ride">override ride stride</Group>
  <Group class="V_write">overwrite rewrite smite underwrite write</Group>
  <Group class="V_hide">hide</Group>
  <Group class="V_bite">bite</Group>
  <Group class="V_choose">choose</Group>
  <Group class="V_freeze">freeze unfreeze</Group>
  <Group class="V_weave">interweave weave</Group>
  <Group class="V_speak">break speak</Group>
  <Group class="V_steal">steal</Group>
  <Group class="V_tread">tread</Group>
  <Group class="V_wear">bear forswear swear tear wear</Group>
  <Group class="V_know">blow grow know outgrow overthrow throw</Group>
  <Group class="V_draw">draw overdraw redraw withdraw</Group>
  <Group class="V_slay">slay</Group>
  <Group class="V_fly">fly overfly</Group>
  <Group class="V_fall">befall fall</Group>
  <Group class="V_eat">eat overeat</Group>
  <Group class="V_beat">beat browbeat</Group>
  <Group class="V_see">foresee oversee see</Group>
  <Group class="V_lie">lie underlie</Group>
  <Group class="V_go">forgo go undergo</Group>
  <Group class="V_do">do outdo overdo redo undo</Group>
  <Group class="V_show">hew mow sew show sow strew</Group>
  <Group class="V_swell">swell</Group>
  <Group class="V_be">be</Group>
  <Group class="V_have">have</Group>
  <Group class="V_can">can may shall will</Group>
  <Group class="V_must">must ought</Group>

  <!-- Regular verbs -->
  <Group class="V_walk">
    accept add allow answer appear ask attend avoid belong borrow call claim clean climb collect connect
    consider contain cook cover deliver depend destroy develop discover earn edit enjoy enter exist expect
    explain fail fill follow gather happen help inherit insist join jump kick kill knock laugh lift limit listen
    look need obey offer open paint perform pick play pray prevent protect pull rain remain remember repeat
    return seem shout start stay suffer suggest talk thank turn visit vomit wait walk want warn work
  </Group>
  <Group class="V_love">
    achieve agitate argue arrive bake believe care change chase close compare continue create dance decide
    describe hate hope imagine improve include increase introduce invite involve like live love manage move
    prepare produce promise prove provide raise receive reduce refuse remove require save serve share smile
    solve suppose use
  </Group>
  <Group class="V_agree">agree disagree dye guarantee hoe singe</Group>
  <Group class="V_tie">belie die tie untie vie</Group>
  <Group class="V_pass">
    cross discuss establish express finish fix focus guess kiss miss mix pass publish push reach relax search
    touch wash watch wish
  </Group>
  <Group class="V_try">
    apply bury carry cry deny fry hurry marry occupy rely reply spy study try vary worry
  </Group>
  <Group class="V_stop">
    abhor acquit admit allot ban beg chat chop clap commit compel concur confer control defer deter dip drag
    drip drop emit equip excel expel fit flip format grab grin hop hug hum incur infer jog kidnap knit nod occur
    omit pat permit plan plug pop prefer propel rebel recur refer regret remit repel rip rob rot rub scan scrub
    shop shrug sip skip slam slap slip snap stab step stir stop strip submit swap tap transfer transmit trap
    trim trip tug wrap zip
  </Group>
  <Group class="V_quiz">quiz whiz</Group>
  <Group class="V_panic">frolic mimic panic</Group>
  <Group class="V_travel">cancel counsel dial equal label marvel quarrel travel unravel</Group>
</Words>
