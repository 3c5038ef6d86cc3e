<?xml version="1.0" encoding="UTF-8"?>
<!-- Proper names, and the nouns that end the names of places. The lists are model-labelled. -->
<Words version="1">
  <Group class="N1001" markers="NProp Top">
    Alžir Avganistan Balkan Beč Beograd Berlin Brazil Dunav Irak Iran Island Izrael Jadran Japan Kavkaz
    Kopaonik Liban Lim London Luksemburg Lumpur Madrid Niš Njujork Pakistan Pariz Pazar Pirot Portugal Rim
    Sibir Sombor Sudan Timok Tunis Vašington Vijetnam Zagreb Zemun Zlatibor Zrenjanin
  </Group>
  <Group class="N1001" markers="NProp Top">Pazar Sad</Group>
  <Group class="N_Kragujevac" markers="NProp Top">
    Čačak Egipat Ibar Kipar Kragujevac Kruševac Leskovac Milanovac Požarevac Šabac Vršac Zadar
  </Group>
  <Group class="N_Maroko" markers="NProp Top">
    Čikago Kairo Kongo Maroko Meksiko Milano Monako Oslo Tokio Toronto
  </Group>
  <Group class="N623" markers="NProp Top">
    Albanija Argentina Atina Australija Austrija Azija Belgija Bosna Britanija Budimpešta Drina Evropa Gvineja
    Hercegovina Holandija Indija Italija Jugoslavija Kanada Kina Koreja Makedonija Morava Moskva Rumunija
    Rusija Sava Slovenija Sofija Srbija Španija Šumadija Tisa Ukrajina Vojvodina
  </Group>
  <Group class="N_Amerika" markers="NProp Top">Afrika Amerika</Group>
  <Group class="N_Francuska" markers="NProp Top" weight="0.2">
    Bugarska Češka Danska Engleska Finska Francuska Grčka Hrvatska Irska Mađarska Nemačka Norveška Poljska
    Slovačka Srpska Škotska Švajcarska Švedska Turska
  </Group>
  <Group class="N_lisce" markers="NProp Top">
    Kosovo Kraljevo Pančevo Sarajevo Skoplje Smederevo Užice Valjevo Vranje
  </Group>
  <Group class="N_Alpi" markers="NProp Top">Alpi Andi Filipini Himalaji Karpati Pirineji</Group>
  <Group class="N_Karlovci" markers="NProp Top">Karlovci Vinkovci</Group>
  <Group class="N2" markers="NProp Hum First">
    Bojan Boris Branislav Dejan Dositej Dragan Dušan Filip Goran Igor Ivan Josip Jovan Lazar Mihail Milan
    Miloš Milutin Miodrag Miroslav Nenad Novak Predrag Slobodan Stefan Stevan Svetozar Uroš Vladimir Vuk Zoran
  </Group>
  <Group class="N4" markers="NProp Hum First">Aleksandar Petar</Group>
  <Group class="N_maestro" markers="NProp Hum First">
    Branko Danilo Darko Đorđe Ivo Marko Mihailo Mihajlo Mirko Momčilo Pavle Rade Slavko Željko
  </Group>
  <Group class="N_Nikola" markers="NProp Hum First" weight="0.5">
    Aleksa Andrija Ilija Kosta Luka Nemanja Nikola
  </Group>
  <Group class="N_Marija" markers="NProp Hum First">
    Aleksandra Ana Biljana Desanka Dragana Gordana Isidora Ivana Jelena Jovana Katarina Ljiljana Maja Marija
    Milena Mirjana Nataša Olga Sanja Snežana Svetlana Tanja Teodora Vesna
  </Group>
  <Group class="N651" markers="NProp Hum First">Ljubica Milica Slavica Zorica</Group>
</Words>
